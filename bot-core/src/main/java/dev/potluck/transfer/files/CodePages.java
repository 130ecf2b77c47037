package dev.potluck.transfer.files;

import dev.potluck.food.Catalogue;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses the encoding of a file that is not Unicode, by which one makes the most sense of its words. */
final class CodePages {
    /** The commonest first, since it wins a tie. */
    private static final List<Charset> CANDIDATES = Stream.of(
                    "windows-1252", "windows-1250", "windows-1251", "x-MacRoman", "IBM850")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private static final Pattern GAP = Pattern.compile("[\\x00-\\x40]+");
    private static final int SAMPLE = 32 * 1024;
    private static final int KNOWN_FOOD = 3;

    private CodePages() {}

    static Charset guess(byte[] bytes, Catalogue catalogue) {
        Charset best = CANDIDATES.get(0);
        int bestScore = Integer.MIN_VALUE;
        for (Charset candidate : CANDIDATES) {
            String[] words = GAP.split(new String(bytes, 0, Math.min(bytes.length, SAMPLE), candidate));
            int score = IntStream.range(0, words.length)
                    .filter(at -> words[at].chars().anyMatch(CodePages::isForeign))
                    .map(at -> namesFood(words, at, catalogue) ? KNOWN_FOOD : plausibility(words[at]))
                    .sum();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static boolean namesFood(String[] words, int at, Catalogue catalogue) {
        return catalogue.named(words[at]).isPresent()
                || (at > 0 && catalogue.named(words[at - 1] + " " + words[at]).isPresent())
                || (at + 1 < words.length
                        && catalogue.named(words[at] + " " + words[at + 1]).isPresent());
    }

    /** A real word is all Cyrillic or mostly plain Latin, with no symbol or capital inside it. */
    private static int plausibility(String word) {
        long foreign = word.chars().filter(CodePages::isForeign).count();
        long cyrillic = word.chars()
                .filter(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.CYRILLIC)
                .count();
        if (word.length() < 3) {
            return 0;
        }
        boolean oneScript = cyrillic == 0 ? foreign < word.length() : cyrillic == word.length();
        boolean wellFormed = word.substring(1, word.length() - 1)
                .chars()
                .allMatch(c -> !isForeign(c) || Character.isLowerCase(c) || c == '’' || c == '\u00A0');
        return oneScript && wellFormed ? 0 : -1;
    }

    private static boolean isForeign(int character) {
        return character > Byte.MAX_VALUE;
    }
}
