package dev.potluck.plans.premium;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Somewhere that Premium can come from. */
@FunctionalInterface
public interface PremiumSource {
    /** The active passes of one person's accounts. If a service is slow or away, it answers soon with what it last knew. */
    CompletableFuture<List<Pass>> passes(List<Account> accounts, Freshness freshness);
}
