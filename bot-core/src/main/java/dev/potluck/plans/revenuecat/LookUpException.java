package dev.potluck.plans.revenuecat;

import java.time.Duration;

/** RevenueCat gave no usable answer. The message says what to do, and holds no id or key. */
final class LookUpException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Duration pause;

    /** The pause is how long to leave RevenueCat alone; zero if only this one look-up is at fault. */
    LookUpException(String message, Duration pause) {
        super(message, null, false, false);
        this.pause = pause;
    }

    Duration pause() {
        return pause;
    }
}
