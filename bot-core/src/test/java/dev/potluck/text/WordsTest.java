package dev.potluck.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void joinsLikeASentence() {
        assertThat(Words.and(List.of("eggs"))).isEqualTo("eggs");
        assertThat(Words.or(List.of("eggs", "milk", "flour"))).isEqualTo("eggs, milk or flour");
        assertThat(Words.some(List.of("a", "b", "c", "d"), 2)).isEqualTo("a, b and 2 more");
    }

    @Test
    void aValueThatLooksLikeAGapStaysText() {
        assertThat(Words.and(List.of("{1}", "it's {0}"))).isEqualTo("{1} and it's {0}");
    }
}
