package dev.potluck.cookbook;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of an ingredient line that stay true when its amount changes.
 *
 * @param before such as "finely chopped ", or empty
 * @param after such as ", sliced", or empty
 */
record Preparation(String before, String after) {
    private static final Set<String> DESCRIPTIONS = Set.of(
            "large",
            "medium",
            "small",
            "big",
            "thick",
            "thin",
            "whole",
            "ripe",
            "fresh",
            "frozen",
            "raw",
            "ground",
            "beaten",
            "torn",
            "cold",
            "warm",
            "lukewarm",
            "hot",
            "boiling",
            "soft",
            "lean",
            "boneless",
            "skinless");

    /** These describe the spoon or the cup, which may be grams by now. */
    private static final Set<String> OF_THE_MEASURE = Set.of("heaped", "rounded", "packed");

    private static final Pattern OPTIONAL =
            Pattern.compile(" ?\\(optional\\)|, ?optional$|^optional: ?", Pattern.CASE_INSENSITIVE);

    /** An aside in brackets, or the words up to the next comma or bracket. */
    private static final Pattern CLAUSE = Pattern.compile(" ?\\([^()]*\\)|,?[^,(]*[^,( ]");

    static Preparation around(String name, String line) {
        String text = withoutOptional(line);
        int start = indexOf(name, text);
        if (start < 0) {
            int comma = text.indexOf(", ");
            return new Preparation("", comma < 0 ? "" : lastingClauses(text.substring(comma)));
        }
        int end = start + name.length();
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return new Preparation(descriptions(text.substring(0, start)), lastingClauses(text.substring(end)));
    }

    static String withoutOptional(String line) {
        return OPTIONAL.matcher(line).replaceAll("").strip();
    }

    private static int indexOf(String name, String text) {
        for (int at = 0; at + name.length() <= text.length(); at++) {
            boolean startsWord = at == 0 || !Character.isLetter(text.charAt(at - 1));
            if (startsWord && text.regionMatches(true, at, name, 0, name.length())) {
                return at;
            }
        }
        return -1;
    }

    private static String descriptions(String lead) {
        String[] words = lead.strip().split(" ", -1);
        StringBuilder kept = new StringBuilder();
        for (int i = words.length - 1; i >= 0 && describes(words[i]); i--) {
            kept.insert(0, words[i] + " ");
        }
        return kept.toString();
    }

    private static boolean describes(String written) {
        String word = written.toLowerCase(Locale.ROOT).replace(",", "");
        return DESCRIPTIONS.contains(word)
                || ((word.endsWith("ed") || word.endsWith("ly")) && !OF_THE_MEASURE.contains(word));
    }

    private static String lastingClauses(String tail) {
        StringBuilder kept = new StringBuilder();
        Matcher clauses = CLAUSE.matcher(tail);
        while (clauses.find()) {
            if (!repeatsAmount(clauses.group())) {
                kept.append(clauses.group());
            }
        }
        return kept.toString();
    }

    /** "(about 200 g)" is wrong once the recipe is doubled, but "cut into 2 cm cubes" is not. */
    private static boolean repeatsAmount(String clause) {
        boolean hasNumber =
                clause.chars().anyMatch(c -> Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER);
        return hasNumber && !clause.contains("cut ") && !clause.contains("into ") && !clause.contains("thick");
    }
}
