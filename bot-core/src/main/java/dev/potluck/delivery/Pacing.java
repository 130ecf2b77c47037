package dev.potluck.delivery;

import java.time.Duration;

/**
 * The time between two sends: to one person, to one group, and to anyone.
 *
 * @param burst how many messages a chat that has been quiet may get at once
 */
public record Pacing(Duration direct, Duration group, Duration overall, int burst) {
    public static final Pacing OFF = new Pacing(Duration.ZERO, Duration.ZERO, Duration.ZERO);

    public Pacing(Duration direct, Duration group, Duration overall) {
        this(direct, group, overall, 1);
    }
}
