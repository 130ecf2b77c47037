package dev.potluck.voice;

import dev.potluck.food.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Guesses how an English word sounds, one character a sound. Soundex and Metaphone drop the vowels, and so cannot tell
 * "time" from "team" or "tomb".
 */
final class Pronouncer {
    private static final String SHORT_VOWELS = "aeiou";

    private record Rule(String letters, String sound, Pattern before, Pattern after) {
        boolean fits(String word, int at) {
            return word.startsWith(letters, at)
                    && after.matcher(word.substring(at + letters.length())).lookingAt()
                    && before.matcher(word.substring(0, at)).find();
        }
    }

    private final Map<Character, List<Rule>> rules = new HashMap<>();
    private final Map<String, List<String>> respellings = new HashMap<>();

    Pronouncer() {
        for (List<String> fields : table("letters.txt")) {
            String[] context = (fields.size() > 2 ? fields.get(2) : "_").split("_", -1);
            Rule rule = new Rule(
                    fields.get(0), fields.get(1).replace("-", ""), pattern(context[0] + "$"), pattern(context[1]));
            rules.computeIfAbsent(rule.letters().charAt(0), letter -> new ArrayList<>())
                    .add(rule);
        }
        for (List<String> fields : table("respellings.txt")) {
            respellings.put(fields.get(0), fields.subList(1, fields.size()));
        }
    }

    /** Each way of saying a word in lower case; there is at least one. */
    List<String> sounds(String word) {
        String singular = Names.singular(word);
        List<String> spellings = respellings.get(singular);
        if (spellings == null) {
            return List.of(sound(word));
        }
        String ending = singular.equals(word) ? "" : "s";
        return spellings.stream().map(spelling -> sound(spelling) + ending).toList();
    }

    private String sound(String word) {
        StringBuilder sound = new StringBuilder();
        int at = 0;
        while (at < word.length()) {
            Rule rule = ruleAt(word, at);
            sound.append(rule == null ? word.substring(at, at + 1) : rule.sound());
            at += rule == null ? 1 : rule.letters().length();
        }
        return slurred(sound);
    }

    private @Nullable Rule ruleAt(String word, int at) {
        for (Rule rule : rules.getOrDefault(word.charAt(at), List.of())) {
            if (rule.fits(word, at)) {
                return rule;
            }
        }
        return null;
    }

    /** A doubled sound is said once, and short vowels after the first are weak: "currents" is "currants". */
    private static String slurred(CharSequence careful) {
        StringBuilder slurred = new StringBuilder();
        boolean stressTaken = false;
        for (int i = 0; i < careful.length(); i++) {
            char sound = careful.charAt(i);
            if (i == 0 || sound != careful.charAt(i - 1)) {
                slurred.append(stressTaken && SHORT_VOWELS.indexOf(sound) >= 0 ? 'u' : sound);
            }
            stressTaken |= SoundDistance.isVowel(sound);
        }
        return slurred.toString();
    }

    private static Pattern pattern(String context) {
        return Pattern.compile(context.replace("V", "[aeiouy]").replace("C", "[^aeiouy]"));
    }

    private static List<List<String>> table(String name) {
        try (InputStream file = Pronouncer.class.getResourceAsStream("/voice/" + name)) {
            return new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" ")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
