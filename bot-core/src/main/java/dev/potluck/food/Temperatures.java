package dev.potluck.food;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the temperatures in the text of a recipe step. */
public final class Temperatures {
  /** "200°C", "350-375 degrees F" or "180C". A bare letter needs three digits: "12 C" is cups. */
  private static final String ONE =
      "(?<![\\d.,])(?:(\\d{2,3}) ?(?:-|–|to) ?)?(\\d{3}|\\d{2}(?= ?(?:[°º]|degrees)))"
          + " ?(?:[°º]|degrees)? ?(C(?:elsius)?|F(?:ahrenheit)?)\\b";

  /** A temperature, and its twin in "200°C/400°F" or "400°F (200°C)". */
  private static final Pattern WITH_TWIN = Pattern.compile(ONE + "(?: ?[/(] ?" + ONE + ")?");

  private static final int LOWEST_OVEN_CELSIUS = 120;
  private static final int LOWEST_OVEN_FAHRENHEIT = 250;

  private Temperatures() {}

  /**
   * "Bake at 200°C" becomes "Bake at 400°F". Oven heats go to the nearest mark on the dial, lower
   * ones (meat, sugar) to the degree. A temperature given in both scales is left alone.
   */
  public static String convert(String step, UnitSystem system) {
    return WITH_TWIN
        .matcher(step)
        .replaceAll(match -> Matcher.quoteReplacement(rewrite(match, system)));
  }

  private static String rewrite(MatchResult match, UnitSystem system) {
    boolean toFahrenheit = system == UnitSystem.US;
    String wanted = toFahrenheit ? "F" : "C";
    String twinScale = match.group(6);
    if (match.group(3).startsWith(wanted) || (twinScale != null && twinScale.startsWith(wanted))) {
      return match.group();
    }
    String first = range(match, 1, toFahrenheit) + "°" + wanted;
    if (twinScale == null) {
      return first;
    }
    int twinStart = match.start(match.group(4) == null ? 5 : 4);
    String between =
        match.group().substring(match.end(3) - match.start(), twinStart - match.start());
    return first + between + range(match, 4, toFahrenheit) + "°" + wanted;
  }

  private static String range(MatchResult match, int lowGroup, boolean toFahrenheit) {
    String low = match.group(lowGroup);
    long high = degrees(Integer.parseInt(match.group(lowGroup + 1)), toFahrenheit);
    return (low == null ? "" : degrees(Integer.parseInt(low), toFahrenheit) + "-") + high;
  }

  private static long degrees(int given, boolean toFahrenheit) {
    if (toFahrenheit) {
      return roundTo(given * 1.8 + 32, given >= LOWEST_OVEN_CELSIUS ? 25 : 1);
    }
    return roundTo((given - 32) / 1.8, given >= LOWEST_OVEN_FAHRENHEIT ? 10 : 1);
  }

  private static long roundTo(double value, int step) {
    return Math.round(value / step) * step;
  }
}
