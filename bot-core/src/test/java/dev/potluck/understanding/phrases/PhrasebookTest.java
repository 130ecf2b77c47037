package dev.potluck.understanding.phrases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.potluck.understanding.phrases.Pattern.Range;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasebookTest {
    @ParameterizedTest
    @CsvSource({
        "i have/got eggs, i got eggs, true",
        "(i have | got) eggs, i got eggs, false",
        "[i] have eggs, have eggs, true",
        "* eggs *, two eggs left, true",
        "eggs, eggs left, false",
        "have !no _, have no, false",
        "have !!eggs _, have eggs, true",
        "0-9 eggs, 12 eggs, true",
        "0-9 eggs, two eggs, false",
        "eggs $ *, eggs left, false",
        "have {foods}, have, false",
        "have {foods?}, have, true"
    })
    void aPatternCoversAWholeClause(String pattern, String clause, boolean fits) {
        assertThat(rule(pattern).match(words(clause)).isPresent()).isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource({
        "[i] have {foods}, have eggs, true",
        "[i] have {foods}, you have eggs, false",
        "!no [the] 0-9 eggs, 12 eggs, true",
        "* (go off | spoil) *, does it go off, true",
        "* (go off | spoil) *, does it go, false",
        "(ham | [cold]) eggs, eggs, true",
        "_ 1 st, the 1 st, true",
        "{foods}, anything, true"
    })
    void theIndexRulesOutOnlyPatternsThatCannotFit(String pattern, String clause, boolean kept) {
        PatternIndex index = new PatternIndex(List.of(rule(pattern)));

        assertThat(index.candidates(words(clause)).get(0)).isEqualTo(kept);
    }

    @Test
    void slotsTakeAsLittleAsTheyCan() {
        assertThat(rule("swap {old} for {new} {when: [today]}").match(words("swap jam for honey for me today")))
                .contains(Map.of("old", new Range(1, 2), "new", new Range(3, 6), "when", new Range(6, 7)));
    }

    @Test
    void aTablePrefersTheLongestWording() {
        Table numbers = new Phrasebook("table number\n  20 = twenty\n  25 = twenty five").table("number");

        assertThat(numbers.find(words("in twenty five minutes"))).contains("25");
        assertThat(numbers.find(words("in twenty minutes"))).contains("20");
        assertThat(numbers.find(words("in no time"))).isEmpty();
    }

    @Test
    void manyGapsStillLookAtEachWordOnlyAFewTimes() {
        int length = 1000;
        AtomicInteger looks = new AtomicInteger();
        List<String> words = new AbstractList<>() {
            @Override
            public String get(int index) {
                looks.incrementAndGet();
                return "and";
            }

            @Override
            public int size() {
                return length;
            }
        };

        assertThat(rule("* and * and * and * end").match(words)).isEmpty();
        assertThat(looks.get()).isLessThanOrEqualTo(4 * length);
    }

    @ParameterizedTest
    @CsvSource({"i (have eggs, Expected )", "i <own> eggs, <own> is not defined", "i have {}, Expected a word"})
    void aMistakeIsNamed(String pattern, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> rule(pattern)).withMessageContaining(message);
    }

    private static Pattern rule(String pattern) {
        return new Phrasebook("rule test\n  " + pattern).rules().get(0).pattern();
    }

    private static List<String> words(String clause) {
        return List.of(clause.split(" "));
    }
}
