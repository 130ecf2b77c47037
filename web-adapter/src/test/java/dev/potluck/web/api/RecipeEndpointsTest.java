package dev.potluck.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.bot.Bot;
import dev.potluck.bot.BotOptions;
import dev.potluck.testing.FakeAnswer;
import dev.potluck.testing.FakeOpenAi;
import dev.potluck.testing.FakeRecipe;
import dev.potluck.testing.TestBot;
import dev.potluck.web.TestServer;
import dev.potluck.web.TestServer.Response;
import dev.potluck.web.WebOptions;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeEndpointsTest {
    private static final String SPANISH = "tengo seis huevos y harina en la cocina";
    private static FakeOpenAi openAi;
    private static TestBot keylessBot;
    private static TestBot keyedBot;
    private static TestServer keyless;
    private static TestServer keyed;

    private final String user = UUID.randomUUID().toString();

    @BeforeAll
    static void start(@TempDir Path folder, @TempDir Path otherFolder) {
        openAi = new FakeOpenAi();
        keylessBot = TestBot.in(folder);
        keyedBot = TestBot.in(otherFolder, BotOptions.DEFAULT.with(openAi.options()), bot -> {});
        keyless = server(keylessBot.bot());
        keyed = server(keyedBot.bot());
    }

    @AfterAll
    static void stop() {
        keyless.close();
        keyed.close();
        keylessBot.close();
        keyedBot.close();
        openAi.close();
    }

    private static TestServer server(Bot bot) {
        return new TestServer(
                bot.hub(), WebOptions.local(0), new RecipeEndpoints(bot.knowledge(), bot.chef(), bot.model()));
    }

    @Test
    void aRecipeHasTheShapeThatTheMobileClientReads() {
        openAi.next(
                FakeAnswer.recipes(FakeRecipe.of("Pan bread", "flour", "milk").garnish("parsley")));

        JsonObject answer =
                keyed.post("/generate", order().put("recipeCount", 0)).json();

        assertThat(answer.getInteger("rateLimitRemaining")).isEqualTo(9);
        assertThat(answer.getJsonArray("recipes")).hasSize(1);
        JsonObject recipe = answer.getJsonArray("recipes").getJsonObject(0);
        assertThat(recipe.getString("id")).isNotBlank();
        assertThat(recipe.getMap())
                .containsEntry("title", "Pan bread")
                .containsEntry("minutes", 10)
                .containsEntry("servings", 2)
                .containsEntry("source", "model")
                .containsEntry("instructions", List.of("Combine everything and serve."));
        JsonArray ingredients = recipe.getJsonArray("ingredients");
        assertThat(ingredients.getJsonObject(0).getMap())
                .containsAllEntriesOf(
                        Map.of("name", "flour", "inInventory", true, "quantity", 100, "unit", "g", "optional", false));
        assertThat(ingredients.getJsonObject(1).getBoolean("inInventory")).isFalse();
        assertThat(ingredients.getJsonObject(2).getMap())
                .containsEntry("optional", true)
                .containsEntry("quantity", null);
    }

    @Test
    void everyCallCountsWithNoModelTooAndTheWaitIsTrue() {
        for (int left = 9; left >= 0; left--) {
            assertThat(keyless.post("/generate", order()).json().getInteger("rateLimitRemaining"))
                    .isEqualTo(left);
        }
        keylessBot.clock.advance(Duration.ofMinutes(20));

        Response refused = keyless.post("/generate", order());

        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.json().getInteger("retryAfter")).isEqualTo(2400);
        assertThat(refused.header("Retry-After")).isEqualTo("2400");
    }

    @Test
    void aCallThatTheModelFailedIsGivenBack() {
        openAi.next(FakeAnswer.refusal());

        JsonObject answer =
                keyed.post("/generate", order().put("recipeCount", 99)).json();

        assertThat(answer.getJsonArray("recipes")).hasSize(5);
        assertThat(answer.getJsonArray("notices").getJsonObject(0).getString("kind"))
                .isEqualTo("model-refused");
        assertThat(answer.getInteger("rateLimitRemaining")).isEqualTo(10);
    }

    @Test
    void withoutShoppingNothingIsMissingEvenIfThatLeavesNothing() {
        JsonObject order = order().put("allowMissingIngredients", false);
        JsonArray recipes = keyless.post("/generate", order).json().getJsonArray("recipes");
        JsonObject bare = keyless.post("/generate", order.put("ingredients", List.of("cinnamon")))
                .json();

        assertThat(recipes.stream()
                        .flatMap(recipe -> ((JsonObject) recipe).getJsonArray("ingredients").stream())
                        .map(JsonObject.class::cast))
                .isNotEmpty()
                .allMatch(ingredient -> ingredient.getBoolean("inInventory") || ingredient.getBoolean("optional"));
        assertThat(bare.getJsonArray("recipes")).isEmpty();
        assertThat(bare.getJsonArray("notices").getJsonObject(0).getString("kind"))
                .isEqualTo("needs-shopping");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'dietaryRestrictions':['None',''],'spiceLevel':'any','timeConstraint':'none','mealType':'Any','fancy':null}",
                "{'dietaryRestrictions':['Dairy-Free'],'spiceLevel':'extra-hot','timeConstraint':45,'mealType':'BRUNCH'}",
                "{'spiceLevel':'none','timeConstraint':'30 minutes','mealType':'no_preference'}",
                "null"
            })
    void aClientsUsualSpellingsPass(String preferences) {
        String body = "{'userId':'" + user + "','ingredients':['eggs'],'preferences':" + preferences + "}";

        assertThat(keyless.post("/generate", body.replace('\'', '"')).json().getJsonArray("recipes"))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "/generate|{'ingredients':[]}|userId",
                "/generate|{'userId':'u','ingredients':'eggs'}|ingredients",
                "/generate|{'userId':'u','ingredients':[],'recipeCount':'two'}|recipeCount",
                "/generate|{'userId':'u','ingredients':[],'preferences':{'mealType':'elevenses'}}|preferences.mealType",
                "/parse-ingredients|{'text':4}|text"
            })
    void aBadFieldIsRefusedByName(String path, String body, String field) {
        Response response = keyless.post(path, body.replace('\'', '"'));

        assertThat(response.status()).isEqualTo(400);
        assertThat(response.error()).contains(field);
    }

    @Test
    void aPlainListIsParsedWithoutTheModel() {
        int calls = openAi.requests().size();

        JsonObject answer = keyed.post("/parse-ingredients", JsonObject.of("text", "6 eggs, 0.5 kg strong white flour"))
                .json();

        assertThat(answer).isEqualTo(new JsonObject("""
                {"success": true, "ingredients": ["eggs", "strong white flour"],
                 "items": [{"name": "eggs", "food": "egg", "quantity": 6, "unit": null},
                           {"name": "strong white flour", "food": "bread-flour", "quantity": 0.5, "unit": "kg"}]}"""));
        assertThat(openAi.requests()).hasSize(calls);
    }

    @Test
    void anotherLanguageIsParsedByTheModelUpToTheLimit() {
        JsonObject body = JsonObject.of("text", SPANISH, "userId", user);
        for (int call = 0; call < 10; call++) {
            openAi.next(FakeAnswer.text("{\"foods\":[{\"name\":\"huevos\",\"english\":\"6 eggs\"}]}"));
            assertThat(keyed.post("/parse-ingredients", body)
                            .json()
                            .getJsonArray("items")
                            .getJsonObject(0)
                            .getMap())
                    .containsAllEntriesOf(Map.of("name", "huevos", "food", "egg", "quantity", 6));
        }

        assertThat(keyed.post("/parse-ingredients", body.put("text", "у меня есть яйца"))
                        .status())
                .isEqualTo(429);
    }

    private JsonObject order() {
        return JsonObject.of("userId", user, "ingredients", List.of("eggs", "flour"));
    }
}
