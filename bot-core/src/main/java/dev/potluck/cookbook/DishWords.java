package dev.potluck.cookbook;

import dev.potluck.food.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reduces the name of a dish to the words that tell it from others, each in one spelling. */
final class DishWords {
    private static final String SKIP = "skip ";
    private static final String DIET = "diet ";
    private static final String SAME = "same ";

    private final Set<String> skipped = new HashSet<>();
    private final Set<String> diets = new HashSet<>();
    private final Map<String, String> spellings = new HashMap<>();

    /** @param file lines of words, each led by "skip", "diet" or "same" */
    DishWords(String file) {
        for (String line : file.split("\n", -1)) {
            if (line.startsWith(SKIP)) {
                skipped.addAll(split(line.substring(SKIP.length())));
            } else if (line.startsWith(DIET)) {
                diets.addAll(split(line.substring(DIET.length())));
            } else if (line.startsWith(SAME)) {
                List<String> same = split(line.substring(SAME.length()));
                same.forEach(word -> spellings.put(word, same.get(0)));
            }
        }
    }

    List<String> of(String name) {
        return split(name).stream()
                .filter(word -> !skipped.contains(word))
                .map(word -> spellings.getOrDefault(word, word))
                .distinct()
                .toList();
    }

    boolean isDiet(String word) {
        return diets.contains(word);
    }

    /** The words of a text in the singular, without case, accents or punctuation. */
    static List<String> split(String text) {
        String normal = Names.normalise(text);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= normal.length(); at++) {
            if (at == normal.length() || !Character.isLetterOrDigit(normal.charAt(at))) {
                if (at > start) {
                    words.add(Names.singular(normal.substring(start, at)));
                }
                start = at + 1;
            }
        }
        return words;
    }
}
