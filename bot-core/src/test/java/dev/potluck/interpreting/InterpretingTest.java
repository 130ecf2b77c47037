package dev.potluck.interpreting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.bot.BotOptions;
import dev.potluck.messages.Attachment;
import dev.potluck.messages.Content;
import dev.potluck.model.ModelOptions;
import dev.potluck.restrictions.Restriction;
import dev.potluck.testing.FakeAnswer;
import dev.potluck.testing.FakeOpenAi;
import dev.potluck.testing.FakeRecipe;
import dev.potluck.testing.Talker;
import dev.potluck.testing.Talker.Heard;
import dev.potluck.testing.TestBot;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterpretingTest {
    private static final String SPANISH = "Tengo huevos y harina en la cocina";
    private static final byte[] JPEG = {(byte) 0xff, (byte) 0xd8, (byte) 0xff, (byte) 0xe0, 0, 16, 'J', 'F', 'I', 'F'};

    private final FakeOpenAi openAi = new FakeOpenAi();
    private TestBot test;

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        test.close();
        openAi.close();
    }

    @Test
    void aPlainMessageCostsOneCallAndThatForItsRecipes() {
        Talker cook = cook(openAi.options());
        openAi.next(FakeAnswer.recipes(
                FakeRecipe.of("Torn pasta", "flour", "eggs"), FakeRecipe.of("Pan bread", "flour", "water")));

        assertThat(cook.say("I have eggs and flour").text()).contains("Torn pasta", "Pan bread");

        assertThat(cook.pantry()).containsExactlyInAnyOrder("eggs", "flour");
        assertThat(prompts()).containsExactly("recipes");
    }

    @Test
    void recipesComeInTheWritersLanguageUntilTheyWriteEnglish() {
        Talker cook = cook(openAi.options());
        openAi.next(FakeAnswer.sentences("es", "I have eggs and flour"));
        openAi.always(FakeAnswer.recipes(FakeRecipe.of("Huevos fritos")
                .add("huevos", "eggs", 2, null, false)
                .english("Fried eggs", "Fry the eggs.")));

        assertThat(cook.say(SPANISH).text()).contains("Huevos fritos");
        cook.say("/cook");
        cook.say("What can I cook?");

        assertThat(cook.pantry()).containsExactlyInAnyOrder("eggs", "flour");
        assertThat(openAi.requests().get(0).data().getString("message")).isEqualTo(SPANISH);
        assertThat(openAi.requests().stream().skip(1).map(asked -> asked.data().getString("language")))
                .startsWith("Spanish", "Spanish")
                .endsWith("English");
    }

    @Test
    void theModelRunsNoCommandFetchesNothingAndConfirmsNothing() {
        Talker cook = cook(openAi.options());
        openAi.always(FakeAnswer.refusal());
        cook.say("I have rice");
        openAi.next(FakeAnswer.sentences("es", "/add milk", openAi.url() + "/pie", "Clear my pantry", "Yes"));

        assertThat(cook.say(SPANISH).intents()).containsExactly("pantry.clear");
        assertThat(cook.pantry()).containsExactly("rice");
    }

    @Test
    void anAllergyHoldsBeforeAnyDishIsAskedFor() {
        Talker cook = cook(openAi.options());
        openAi.next(FakeAnswer.sentences("de", "What can I cook with rice?", "I am allergic to peanuts"));
        openAi.always(FakeAnswer.refusal());

        cook.say("Was kann ich mit Reis kochen? Ich habe eine Erdnussallergie");

        assertThat(openAi.requests().get(1).data().getJsonArray("allergies")).containsExactly("peanuts");
    }

    @Test
    void whenTheModelFailsTheLocalReadingStands() {
        Talker cook = cook(openAi.options());
        openAi.always(FakeAnswer.text("{\"sentences\": 4}"));

        assertThat(cook.say("Что приготовить сегодня?").text()).contains("plain English works best");
        assertThat(cook.say("/plan").text()).contains("0 of 10");
    }

    @Test
    void pastTheLimitAMessageIsReadLocally() {
        Talker cook = cook(openAi.options());
        openAi.always(FakeAnswer.sentences("ru", "Hello"));
        IntStream.range(0, 10).forEach(message -> cook.say("Добрый вечер"));

        assertThat(cook.say("Добрый вечер").text()).contains("used this hour's");
        assertThat(openAi.requests()).hasSize(10);
    }

    @Test
    void aPhotoIsAListToConfirmBeforeItIsStored() {
        Talker cook = cook(openAi.options());
        openAi.next(FakeAnswer.text(
                "{\"receipt\": true, \"foods\": [\"6 eggs\", \"cheddar\", \"toilet paper\", \"6 eggs\"]}"));
        openAi.always(FakeAnswer.refusal());

        Heard list = cook.send(photo("scan.bin", JPEG));

        assertThat(list.text()).contains("12 eggs", "cheddar").doesNotContain("toilet");
        assertThat(openAi.requests().get(0).image().getString("detail")).isEqualTo("high");
        assertThat(openAi.requests().get(0).image().getString("url")).startsWith("data:image/jpeg;base64,");
        assertThat(cook.pantry()).isEmpty();
        cook.tap(list.button("Add them"));
        assertThat(cook.pantry()).containsExactlyInAnyOrder("12 eggs", "cheddar");
    }

    @Test
    void whatIsNoPhotoOrTooLargeCostsNothing() {
        Talker cook = cook(openAi.options());

        assertThat(cook.send(photo("fridge.jpg", "<html>".getBytes(StandardCharsets.UTF_8)))
                        .text())
                .contains("can't open that");
        assertThat(cook.send(photo("fridge.jpg", new byte[0])).text()).contains("can't open that");
        assertThat(cook.send(new Content.Photo(Attachment.remote("fridge.jpg", 11_000_000, "file"), ""))
                        .text())
                .contains("too large");
        assertThat(openAi.requests()).isEmpty();
    }

    @Test
    void aPhotoThatComesToNothingSaysWhy() {
        Talker cook = cook(openAi.options());
        openAi.next(
                FakeAnswer.text("{\"receipt\": false, \"foods\": []}"),
                FakeAnswer.error(400, "invalid_request_error", "image_url is only supported by certain models"),
                FakeAnswer.refusal());

        assertThat(cook.send(photo("cat.jpg", JPEG)).text()).contains("no food");
        assertThat(cook.send(photo("fridge.jpg", JPEG)).text()).contains("can't look at photos");
        assertThat(cook.send(photo("fridge.jpg", JPEG)).text()).contains("couldn't read");
        assertThat(cook.say("/plan").text()).contains("1 of 10");
    }

    @Test
    void withoutVisionItSaysSoAndStillHearsAnAllergy() {
        Talker cook = cook(openAi.options().withVision(false));

        Heard heard = cook.send(new Content.Photo(Attachment.of("fridge.jpg", JPEG), "I'm allergic to sesame"));

        assertThat(heard.text()).contains("can't look at photos");
        assertThat(cook.preferences().restrictions())
                .extracting(Restriction::id)
                .containsExactly("sesame");
        assertThat(openAi.requests()).isEmpty();
    }

    private Talker cook(ModelOptions options) {
        test = TestBot.in(folder, BotOptions.DEFAULT.with(options), bot -> {});
        return test.person("cook");
    }

    private List<String> prompts() {
        return openAi.requests().stream().map(FakeOpenAi.Asked::prompt).toList();
    }

    private static Content photo(String name, byte[] bytes) {
        return new Content.Photo(Attachment.of(name, bytes), "");
    }
}
