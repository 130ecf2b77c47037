package dev.potluck.plans.premium;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A payment or an entitlement, as its platform reports it.
 *
 * @param id the platform's id for it, which makes a repeat harmless
 * @param subscription what a first payment and its renewals share, if the bot can cancel them
 * @param until null if no end is known
 */
public record Purchase(
        String id, @Nullable String subscription, @Nullable Instant until) {}
