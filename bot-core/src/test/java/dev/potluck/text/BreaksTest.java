package dev.potluck.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BreaksTest {
    @Test
    void prefersALineThenAWordThenAWholeCharacter() {
        assertThat(Breaks.end("eggs", 4)).isEqualTo(4);
        assertThat(Breaks.end("two eggs\nand rice", 14)).isEqualTo("two eggs\n".length());
        assertThat(Breaks.end("two eggs and rice", 14)).isEqualTo("two eggs and ".length());
        assertThat(Breaks.end("🥚🥚🥚", 5)).isEqualTo(4);
        assertThat(Breaks.end("saute\u0301ed", 5)).isEqualTo(4);
    }

    @Test
    void shortensOnlyWhatDoesNotFit() {
        assertThat(Breaks.shorten("pea soup", 8)).isEqualTo("pea soup");
        assertThat(Breaks.shorten("pea and ham soup", 14)).isEqualTo("pea and ham…");
    }
}
