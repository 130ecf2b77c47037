package dev.potluck.chef;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times in a recipe's steps, since a model will call a dish quick and then simmer it for an hour. */
final class StepTimes {
    private static final Pattern TIME =
            Pattern.compile("(?<![\\d./])(\\d{1,3}(?:\\.\\d)?|an|half an) ?(?:(?:-|–|to) ?\\d{1,3} ?)?(min|h(?:ou)?r)");
    private static final Pattern SENTENCE_END = Pattern.compile("[.;!] ");
    private static final int OVERNIGHT = 8 * 60;

    private StepTimes() {}

    /** The longest single wait in minutes. Steps can overlap, so their sum would prove nothing. */
    static int longest(List<String> steps) {
        return steps.stream()
                .flatMap(SENTENCE_END::splitAsStream)
                .filter(sentence -> !Wordlists.says(sentence, Wordlists.KEEPING))
                .mapToInt(sentence -> longest(sentence.toLowerCase(Locale.ROOT)))
                .max()
                .orElse(0);
    }

    private static int longest(String sentence) {
        int longest = sentence.contains("overnight") ? OVERNIGHT : 0;
        Matcher time = TIME.matcher(sentence);
        while (time.find()) {
            double count =
                    switch (time.group(1)) {
                        case "an" -> 1;
                        case "half an" -> 0.5;
                        default -> Double.parseDouble(time.group(1));
                    };
            longest = Math.max(longest, (int) (time.group(2).equals("min") ? count : count * 60));
        }
        return longest;
    }
}
