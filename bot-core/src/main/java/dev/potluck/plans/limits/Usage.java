package dev.potluck.plans.limits;

import java.time.Duration;

/**
 * How much of a quota its fullest owner has used.
 *
 * @param nextFree how long until there is room for one use more than now; zero if nothing is used
 */
public record Usage(int used, int most, Duration nextFree) {
    public boolean exhausted() {
        return used >= most;
    }

    Usage orFuller(Usage other) {
        return other.used > used ? other : this;
    }
}
