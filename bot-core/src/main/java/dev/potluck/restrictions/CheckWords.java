package dev.potluck.restrictions;

import dev.potluck.understanding.lines.WordFile;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The word lists of {@code restrictions/words.txt}, read once. */
final class CheckWords {
    private static final Map<String, List<String>> WORDS = WordFile.read("/restrictions/words.txt");

    private CheckWords() {}

    static Set<String> list(String name) {
        return Set.copyOf(WORDS.getOrDefault(name, List.of()));
    }
}
