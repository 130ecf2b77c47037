package dev.potluck.understanding.phrases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** Alternatives, indexed by their first word. The longest ending is offered first. */
    final class Choice implements Phrase {
        private final Map<String, List<Phrase>> byFirstWord = new HashMap<>();
        private final List<Phrase> others = new ArrayList<>();

        Choice(List<Phrase> alternatives) {
            alternatives.forEach(this::add);
        }

        private void add(Phrase alternative) {
            Set<String> firstWords = new HashSet<>();
            if (collectFirstWords(alternative, firstWords)) {
                for (String word : firstWords) {
                    byFirstWord.computeIfAbsent(word, key -> new ArrayList<>()).add(alternative);
                }
            } else {
                others.add(alternative);
            }
        }

        /** False when the phrase can start with any word, or with none. */
        private static boolean collectFirstWords(Phrase phrase, Set<String> found) {
            if (phrase instanceof Word word) {
                found.add(word.word());
                return true;
            }
            if (phrase instanceof Choice choice) {
                found.addAll(choice.byFirstWord.keySet());
                return choice.others.isEmpty();
            }
            if (phrase instanceof Then then) {
                return then.first() instanceof Maybe maybe
                        ? collectFirstWords(maybe.phrase(), found) && collectFirstWords(then.second(), found)
                        : collectFirstWords(then.first(), found);
            }
            return false;
        }

        @Override
        public boolean match(List<String> words, int at, IntPredicate rest) {
            List<Phrase> candidates =
                    at < words.size() ? byFirstWord.getOrDefault(words.get(at), List.of()) : List.of();
            if (candidates.isEmpty() && others.isEmpty()) {
                return false;
            }
            long lengths = lengths(candidates, words, at) | lengths(others, words, at);
            while (lengths != 0) {
                long longest = Long.highestOneBit(lengths);
                if (rest.test(at + Long.numberOfTrailingZeros(longest))) {
                    return true;
                }
                lengths ^= longest;
            }
            return false;
        }

        /** A set of lengths as bits; no wording comes near 64 words. */
        private static long lengths(List<Phrase> alternatives, List<String> words, int at) {
            long[] lengths = {0};
            for (Phrase alternative : alternatives) {
                alternative.match(words, at, end -> {
                    lengths[0] |= 1L << (end - at);
                    return false;
                });
            }
            return lengths[0];
        }
    }
}
