package dev.potluck.plans;

import java.util.Locale;

/** What is counted for each user by the hour. */
public enum Allowance {
    /** Anything that reaches a language model: recipes, reading a message, reading a photo. */
    MODEL,
    VOICE;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
