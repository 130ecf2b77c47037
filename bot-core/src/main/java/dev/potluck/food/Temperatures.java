package dev.potluck.food;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the temperatures in the text of a recipe step. */
public final class Temperatures {
    private static final String RANGE_START = "(?:(\\d{2,3}) ?(?:-|–|to) ?)?";

    /** A bare letter needs three digits before it, because "12 C" is cups. */
    private static final String DEGREES = "(\\d{3}|\\d{2}(?= ?(?:[°º]|degrees))) ?(?:[°º]|degrees)? ?";

    private static final String SCALE = "(C(?:elsius)?|F(?:ahrenheit)?)\\b";

    /** "200°C", "180C" or "350-375 degrees F". */
    private static final Pattern TEMPERATURE = Pattern.compile("(?<![\\d.])" + RANGE_START + DEGREES + SCALE);

    private static final int LOWEST_OVEN_CELSIUS = 120;
    private static final int LOWEST_OVEN_FAHRENHEIT = 250;

    private Temperatures() {}

    /**
     * "Bake at 200°C" becomes "Bake at 400°F". Oven heats go to the nearest mark on the dial, lower
     * ones (meat, sugar) to the degree. A step that already uses the wanted scale is left alone,
     * since it most likely gives both.
     */
    public static String convert(String step, UnitSystem system) {
        if (step.indexOf(system == UnitSystem.US ? 'C' : 'F') < 0) {
            return step;
        }
        String wanted = system == UnitSystem.US ? "F" : "C";
        Matcher matcher = TEMPERATURE.matcher(step);
        if (matcher.results().anyMatch(match -> match.group(3).startsWith(wanted))) {
            return step;
        }
        return matcher.replaceAll(match -> range(match, system) + "°" + wanted);
    }

    private static String range(MatchResult match, UnitSystem system) {
        String low = match.group(1);
        return (low == null ? "" : degrees(low, system) + "-") + degrees(match.group(2), system);
    }

    private static long degrees(String digits, UnitSystem system) {
        int given = Integer.parseInt(digits);
        if (system == UnitSystem.US) {
            return roundTo(given * 1.8 + 32, given >= LOWEST_OVEN_CELSIUS ? 25 : 1);
        }
        return roundTo((given - 32) / 1.8, given >= LOWEST_OVEN_FAHRENHEIT ? 10 : 1);
    }

    private static long roundTo(double value, int step) {
        return Math.round(value / step) * step;
    }
}
