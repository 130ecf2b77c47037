package dev.potluck.plans.premium;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where someone stands. Any one pass makes them premium.
 *
 * @param person null if the bot has not met them
 */
public record Membership(@Nullable String person, List<Pass> passes) {
    public Tier tier() {
        return passes.isEmpty() ? Tier.FREE : Tier.PREMIUM;
    }

    /** When the last pass ends; empty if there is none, or one that has no end. */
    public Optional<Instant> until() {
        if (passes.stream().anyMatch(pass -> pass.until() == null)) {
            return Optional.empty();
        }
        return passes.stream().flatMap(pass -> Stream.ofNullable(pass.until())).max(Comparator.naturalOrder());
    }
}
