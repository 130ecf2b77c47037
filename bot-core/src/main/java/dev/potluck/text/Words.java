package dev.potluck.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;

/** One subject's sentences, from {@code words/SUBJECT.properties}, with {@code {0}} to {@code {9}} as gaps. */
public final class Words {
    private static final Words LISTS = of("lists");

    private final String subject;
    private final Properties sentences;

    private Words(String subject, Properties sentences) {
        this.subject = subject;
        this.sentences = sentences;
    }

    public static Words of(String subject) {
        try (InputStream file = Words.class.getResourceAsStream("/words/" + subject + ".properties")) {
            if (file == null) {
                throw new IllegalArgumentException("No sentences for " + subject);
            }
            Properties sentences = new Properties();
            sentences.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            return new Words(subject, sentences);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills the gaps in one pass, so a value that itself holds {@code {0}} stays as it is. */
    public String say(String key, Object... values) {
        String sentence = sentences.getProperty(key);
        if (sentence == null) {
            throw new IllegalArgumentException("No sentence " + key + " for " + subject);
        }
        StringBuilder filled = new StringBuilder();
        int at = 0;
        while (at < sentence.length()) {
            if (isGap(sentence, at)) {
                filled.append(values[sentence.charAt(at + 1) - '0']);
                at += "{0}".length();
            } else {
                filled.append(sentence.charAt(at++));
            }
        }
        return filled.toString();
    }

    /** Says {@code KEY.one} or {@code KEY.many}, with the count as {@code {0}}. */
    public String count(String key, long count) {
        return say(key + (count == 1 ? ".one" : ".many"), count);
    }

    /** Joins as in "eggs, milk and flour". */
    public static String and(List<String> parts) {
        return join("and", parts);
    }

    /** Joins as in "eggs, milk or flour". */
    public static String or(List<String> parts) {
        return join("or", parts);
    }

    /** Joins as in "eggs, milk and 12 more", naming at most {@code most}. */
    public static String some(List<String> parts, int most) {
        if (parts.size() <= most) {
            return and(parts);
        }
        return LISTS.say("more", String.join(", ", parts.subList(0, most)), parts.size() - most);
    }

    private static String join(String conjunction, List<String> parts) {
        int last = parts.size() - 1;
        if (last < 1) {
            return String.join("", parts);
        }
        return LISTS.say(conjunction, String.join(", ", parts.subList(0, last)), parts.get(last));
    }

    private static boolean isGap(String sentence, int at) {
        return sentence.charAt(at) == '{'
                && at + 2 < sentence.length()
                && Character.isDigit(sentence.charAt(at + 1))
                && sentence.charAt(at + 2) == '}';
    }
}
