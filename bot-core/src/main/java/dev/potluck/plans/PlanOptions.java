package dev.potluck.plans;

import dev.potluck.plans.redis.RedisServer;
import dev.potluck.plans.revenuecat.RevenueCatOptions;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * What an operator chooses about limits and payment.
 *
 * @param supportContact whom /paysupport names
 * @param termsUrl the operator's own terms, which /terms links to
 */
public record PlanOptions(
        Limits limits,
        @Nullable RedisServer redis,
        @Nullable RevenueCatOptions revenueCat,
        @Nullable String supportContact,
        @Nullable URI termsUrl) {
    public static final PlanOptions DEFAULT = of(Limits.DEFAULT);

    /** These limits, with no outside service. */
    public static PlanOptions of(Limits limits) {
        return new PlanOptions(limits, null, null, null, null);
    }
}
