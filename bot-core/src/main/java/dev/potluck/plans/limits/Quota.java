package dev.potluck.plans.limits;

import java.time.Duration;
import java.util.List;

/**
 * At most so many uses in any window. A use is counted against all of the owners or none.
 *
 * @param name what is being used
 */
public record Quota(String name, List<String> owners, int most, Duration window) {
    public Quota {
        owners = List.copyOf(owners);
    }
}
