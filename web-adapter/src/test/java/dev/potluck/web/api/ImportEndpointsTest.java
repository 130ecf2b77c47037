package dev.potluck.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.testing.TestBot;
import dev.potluck.web.TestServer;
import dev.potluck.web.WebOptions;
import io.vertx.core.json.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportEndpointsTest {
    private static TestBot bot;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        bot = TestBot.in(folder);
        server = new TestServer(
                bot.bot().hub(),
                WebOptions.local(0),
                new ImportEndpoints(bot.bot().hub(), TestBot.KNOWLEDGE));
    }

    @AfterAll
    static void stop() {
        server.close();
        bot.close();
    }

    @Test
    void savesAPageForTheChatToFind() {
        bot.person("cook").say("I have leeks");
        String page = """
                <script type="application/ld+json">{"@type": "Recipe", "name": "Leek pie", "totalTime": "PT1H",
                "recipeIngredient": ["2 leeks, sliced", "100g butter"], "recipeInstructions": "Bake."}</script>""";

        JsonObject recipe = server.post("/v1/users/cook/recipes", page, "Content-Type", "text/html")
                .json()
                .getJsonObject("recipe");
        assertThat(recipe.getMap())
                .containsEntry("title", "Leek pie")
                .containsEntry("minutes", 60)
                .containsEntry("source", "imported");
        assertThat(recipe.getJsonArray("ingredients").getJsonObject(0).getMap())
                .containsEntry("text", "2 leeks, sliced")
                .containsEntry("name", "leeks")
                .containsEntry("quantity", 2)
                .containsEntry("inInventory", true);

        assertThat(server.post("/v1/users/cook/recipes", page).json().getJsonObject("recipe"))
                .isEqualTo(recipe);
        assertThat(bot.person("cook").say("/saved").text())
                .isEqualTo("Your saved recipes\n1. Leek pie · 1 h · needs butter");
    }

    @Test
    void saysWhyNothingWasSaved() {
        assertThat(server.post("/v1/users/guest/recipes", "").status()).isEqualTo(400);
        TestServer.Response prose = server.post("/v1/users/guest/recipes", "<html><p>What a day.");
        assertThat(prose.status()).isEqualTo(422);
        assertThat(prose.error()).startsWith("I found no recipe");
    }
}
