package dev.potluck.restrictions;

import org.jspecify.annotations.Nullable;

/**
 * What the check found.
 *
 * @param reason a sentence for the person
 * @param restriction the gravest restriction with this outcome; null when the outcome is OK
 */
public record Verdict(
        Outcome outcome, String reason, @Nullable Restriction restriction) {
    /** The worst first. */
    public enum Outcome {
        CONFLICT,
        /** Some part is not recognised, or it depends on the brand. */
        UNKNOWN,
        OK
    }

    public boolean isConflict() {
        return outcome == Outcome.CONFLICT;
    }

    public boolean isOk() {
        return outcome == Outcome.OK;
    }

    /** The worse of the two; this one when they are level. */
    Verdict or(Verdict other) {
        return other.outcome.compareTo(outcome) < 0 ? other : this;
    }
}
