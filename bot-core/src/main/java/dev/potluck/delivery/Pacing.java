package dev.potluck.delivery;

import java.time.Duration;

/** The least time between two sends: to one person, to one group, and to anyone. */
public record Pacing(Duration direct, Duration group, Duration overall) {
    public static final Pacing OFF = new Pacing(Duration.ZERO, Duration.ZERO, Duration.ZERO);
}
