package dev.potluck.food;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "Crème Fraîche, creme fraiche",
        "Goat’s-milk  cheese, goats milk cheese",
        "' rice_noodles ', rice noodles",
        "Weißwurst, weisswurst",
        "Œufs, oeufs",
        "bánh phở, banh pho",
        "'', ''"
    })
    void evensOutSpelling(String written, String normal) {
        assertThat(Names.normalise(written)).isEqualTo(normal);
    }

    @ParameterizedTest
    @CsvSource({
        "egg, eggs",
        "berry, berries",
        "cookie, cookies",
        "pie, pies",
        "tomato, tomatoes",
        "avocado, avocados",
        "sloe, sloes",
        "peach, peaches",
        "quiche, quiches",
        "leaf, leaves",
        "olive, olives",
        "chilli, chillies",
        "kiwi, kiwis",
        "cheese, cheeses",
        "glass, glasses",
        "turkey, turkeys"
    })
    void goesBetweenSingularAndPlural(String singular, String plural) {
        assertThat(Names.singular(plural)).isEqualTo(singular);
        assertThat(Names.plural(singular)).isEqualTo(plural);
        assertThat(Names.plural(plural)).isEqualTo(plural);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hummus", "asparagus", "molasses", "watercress", "haggis", "is", ""})
    void leavesASingularEndingInSAlone(String word) {
        assertThat(Names.singular(word)).isEqualTo(word);
    }
}
