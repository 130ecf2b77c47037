package dev.potluck.plans.limits;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A steady rate in this node's memory, with a burst that may be used at once after a quiet time. */
public final class Pace {
    private final Duration interval;
    private final Duration burst;
    private Instant bookedUntil = Instant.EPOCH;

    public Pace(Duration interval, int burst) {
        this.interval = interval;
        this.burst = interval.multipliedBy(burst);
    }

    /** Books the next free moment and says how far off it is, or books nothing if that is past the longest wait. */
    public synchronized Optional<Duration> reserve(Instant now, Duration longestWait) {
        Instant booked = (bookedUntil.isAfter(now) ? bookedUntil : now).plus(interval);
        Duration wait = Duration.between(now, booked).minus(burst);
        if (wait.compareTo(longestWait) > 0) {
            return Optional.empty();
        }
        bookedUntil = booked;
        return Optional.of(wait.isNegative() ? Duration.ZERO : wait);
    }
}
