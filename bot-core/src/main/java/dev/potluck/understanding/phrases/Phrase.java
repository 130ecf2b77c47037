package dev.potluck.understanding.phrases;

import java.util.List;
import java.util.function.IntPredicate;

/** Some wordings of bounded length, so that trying one at a position takes constant time. */
public interface Phrase {
    int NOWHERE = -1;

    /** Offers {@code rest} each position where the phrase can end, until it accepts one. */
    boolean match(List<String> words, int at, IntPredicate rest);

    /** Where the longest wording that starts here ends, or {@link #NOWHERE}. */
    default int endFrom(List<String> words, int at) {
        int[] longest = {NOWHERE};
        match(words, at, end -> {
            longest[0] = Math.max(longest[0], end);
            return false;
        });
        return longest[0];
    }

    default boolean startsAt(List<String> words, int at) {
        return match(words, at, end -> true);
    }

    default boolean covers(List<String> words) {
        return match(words, 0, end -> end == words.size());
    }

    /** Where the phrase first occurs, or {@link #NOWHERE}. */
    default int indexIn(List<String> words) {
        for (int at = 0; at < words.size(); at++) {
            if (startsAt(words, at)) {
                return at;
            }
        }
        return NOWHERE;
    }

    default boolean occursIn(List<String> words) {
        return indexIn(words) != NOWHERE;
    }

    record Word(String word) implements Phrase {
        @Override
        public boolean match(List<String> words, int at, IntPredicate rest) {
            return at < words.size() && words.get(at).equals(word) && rest.test(at + 1);
        }
    }

    /** Any one word, or any one word that starts with a digit. */
    record AnyWord(boolean digits) implements Phrase {
        @Override
        public boolean match(List<String> words, int at, IntPredicate rest) {
            return at < words.size()
                    && (!digits || Character.isDigit(words.get(at).charAt(0)))
                    && rest.test(at + 1);
        }
    }

    record End() implements Phrase {
        @Override
        public boolean match(List<String> words, int at, IntPredicate rest) {
            return at == words.size() && rest.test(at);
        }
    }

    record Then(Phrase first, Phrase second) implements Phrase {
        @Override
        public boolean match(List<String> words, int at, IntPredicate rest) {
            return first.match(words, at, end -> second.match(words, end, rest));
        }
    }

    record Maybe(Phrase phrase) implements Phrase {
        @Override
        public boolean match(List<String> words, int at, IntPredicate rest) {
            return phrase.match(words, at, rest) || rest.test(at);
        }
    }

    /** Takes no words, and fails where the phrase starts. */
    record Not(Phrase phrase) implements Phrase {
        @Override
        public boolean match(List<String> words, int at, IntPredicate rest) {
            return !phrase.startsAt(words, at) && rest.test(at);
        }
    }
}
