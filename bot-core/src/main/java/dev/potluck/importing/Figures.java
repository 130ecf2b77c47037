package dev.potluck.importing;

import dev.potluck.preferences.Preferences;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times and yields of a recipe, which sites write in many ways. Zero stands for "not given". */
final class Figures {
    private static final Pattern SPAN = Pattern.compile("(\\d{1,6}(?:[.,]\\d{1,3})?) ?(\\p{L}*)");
    private static final Pattern COUNT = Pattern.compile("(?<!\\d)\\d{1,4}(?!\\d)");
    private static final int HOUR = 60;
    private static final int DAY = 24 * HOUR;
    private static final int LONGEST = 60 * DAY;

    private Figures() {}

    /** Reads "PT1H30M", "P0Y0M0DT0H20M0.000S", "1 hr 30 mins", "1½ hours", "20-25 minutes" or "45". */
    static int minutes(String text) {
        Matcher spans =
                SPAN.matcher(text.toLowerCase(Locale.ROOT).replace(" 1/2", ".5").replace("½", ".5"));
        Map<Double, Double> byUnit = new HashMap<>();
        while (spans.find()) {
            // The upper end of a range comes later, and takes the place of the lower.
            byUnit.put(unit(spans.group(2)), Double.parseDouble(spans.group(1).replace(',', '.')));
            if (spans.group(2).isEmpty() && !spans.hitEnd()) {
                byUnit.remove(1.0);
            }
        }
        double minutes = byUnit.entrySet().stream()
                .mapToDouble(span -> span.getKey() * span.getValue())
                .sum();
        return minutes > LONGEST ? 0 : (int) Math.round(minutes);
    }

    /** The first number of "Serves 4-6" or "12 muffins". */
    static int servings(String text) {
        Matcher count = COUNT.matcher(text);
        int servings = count.find() ? Integer.parseInt(count.group()) : 0;
        return servings > Preferences.MOST_SERVINGS ? 0 : servings;
    }

    private static double unit(String word) {
        if (word.isEmpty() || word.startsWith("m")) {
            return 1;
        }
        if (word.startsWith("h") || word.startsWith("st")) {
            return HOUR;
        }
        if (word.startsWith("d")) {
            return DAY;
        }
        return word.startsWith("s") ? 1.0 / HOUR : 0;
    }
}
