package dev.potluck.week;

import static dev.potluck.recipes.Transcripts.titles;
import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.storage.Tokens;
import dev.potluck.testing.Talker;
import dev.potluck.testing.Talker.Heard;
import dev.potluck.testing.TestBot;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class WeekTest {
    private static TestBot bot;
    private final Talker cook = bot.person(Tokens.random());

    @BeforeAll
    static void start(@TempDir Path folder) {
        bot = TestBot.in(folder);
    }

    @AfterAll
    static void stop() {
        bot.close();
    }

    @Test
    void plansDinnersThatShareIngredients() {
        Heard plan = cook.say("I have rice and onions. Plan my week");

        assertThat(titles(plan)).hasSize(5).doesNotHaveDuplicates();
        assertThat(plan.text()).contains("5 dinners, one shop", "To buy: ", "They share ");
        assertThat(cook.say("the third one").text()).startsWith(titles(plan).get(2));
        assertThat(titles(cook.say("/week"))).isEqualTo(titles(plan));
    }

    @Test
    void aSwapChangesOneDinnerAndItStaysOut() {
        Heard plan = cook.say("/week 3");
        List<String> before = titles(plan);

        Heard swapped = cook.tap(plan.button("Swap 2"));
        assertThat(swapped.replies().get(0).card())
                .isEqualTo(plan.replies().get(0).card());
        assertThat(titles(swapped))
                .hasSize(3)
                .startsWith(before.get(0))
                .endsWith(before.get(2))
                .doesNotContain(before.get(1));
        assertThat(titles(cook.say("swap the second dinner")))
                .doesNotContain(before.get(1), titles(swapped).get(1));
        assertThat(cook.say("swap the sixth dinner").text()).isEqualTo("Pick a dinner from 1 to 3.");
    }

    @Test
    void keepsToRestrictionsAndRechecksThem() {
        cook.say("I have chicken and rice");
        assertThat(cook.say("/week").text()).doesNotContain("you avoid");
        cook.say("I'm vegan");

        Heard old = cook.say("/week");
        assertThat(old.text()).contains("⚠ has something you avoid");
        Heard fresh = cook.tap(old.button("New plan"));
        assertThat(titles(fresh)).hasSize(5);
        assertThat(fresh.text()).doesNotContain("you avoid");
        assertThat(cook.tap(old.button("Swap 1")).text()).contains("no longer the current one");
    }

    @Test
    void makesOneListOnce() {
        Heard plan = cook.say("/week");
        String toBuy = plan.text()
                .lines()
                .filter(line -> line.startsWith("To buy: "))
                .findFirst()
                .orElseThrow();

        cook.tap(plan.button("Add it all"));
        List<String> list = cook.shoppingList();
        assertThat(list).hasSize(toBuy.split(", ", -1).length + 1);
        cook.tap(plan.button("Add it all"));
        assertThat(cook.shoppingList()).isEqualTo(list);
    }

    @Test
    void noFoodHeadsMoreThanTwoDinners() {
        cook.say("I have eggs, spinach, feta and an onion");
        List<String> titles = titles(cook.say("/week"));

        assertThat(titles).hasSize(5);
        assertThat(titles)
                .filteredOn(title -> title.matches("(?i).*(pasta|spaghetti|macaroni).*"))
                .hasSizeLessThan(3);
        assertThat(titles)
                .filteredOn(title -> title.matches("(?i).*(eggs?\\b|frittata|omelette).*"))
                .hasSizeLessThan(3);
    }

    @Test
    void whatTheFirstDinnerNeedsDoesNotFillTheWeek() {
        cook.say("I have ketchup");

        assertThat(titles(cook.say("/week")))
                .hasSize(5)
                .filteredOn(title -> title.matches("(?i).*(joes|burger|meat|beef|mince|chilli|bolognese).*"))
                .hasSizeLessThan(3);
    }

    @Test
    void saysWhenItPlansFewerThanAsked() {
        Heard plan = cook.say("plan 12 dinners");
        assertThat(plan.text()).startsWith("I plan up to 7 dinners");
        assertThat(titles(plan)).hasSize(7);
    }
}
