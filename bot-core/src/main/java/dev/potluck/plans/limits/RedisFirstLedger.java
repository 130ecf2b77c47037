package dev.potluck.plans.limits;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/**
 * Asks Redis, and then also counts what it granted in the node's store. So the store can carry on alone when Redis
 * fails, and neither an outage nor an emptied Redis hands out a new allowance.
 */
public final class RedisFirstLedger implements Ledger {
    private final Ledger redis;
    private final Ledger store;

    public RedisFirstLedger(Ledger redis, Ledger store) {
        this.redis = redis;
        this.store = store;
    }

    @Override
    public CompletableFuture<Usage> take(Quota quota, String ticket, Instant now) {
        return orUnused(redis.take(quota, ticket, now), quota)
                .thenCompose(shared -> shared.exhausted()
                        ? CompletableFuture.completedFuture(shared)
                        : confirm(quota, ticket, now).thenApply(shared::orFuller));
    }

    @Override
    public CompletableFuture<Usage> look(Quota quota, Instant now) {
        return orUnused(redis.look(quota, now), quota).thenCombine(store.look(quota, now), Usage::orFuller);
    }

    @Override
    public CompletableFuture<Void> giveBack(Quota quota, String ticket) {
        return CompletableFuture.allOf(ifUp(redis.giveBack(quota, ticket)), store.giveBack(quota, ticket));
    }

    @Override
    public CompletableFuture<Void> add(String total, long amount, Duration kept, Instant now) {
        return CompletableFuture.allOf(ifUp(redis.add(total, amount, kept, now)), store.add(total, amount, kept, now));
    }

    @Override
    public CompletableFuture<Long> total(String total) {
        return redis.total(total).exceptionally(down -> 0L).thenCombine(store.total(total), Math::max);
    }

    /** What the store refuses or fails to count was not used, so Redis must not go on counting it. */
    private CompletableFuture<Usage> confirm(Quota quota, String ticket, Instant now) {
        CompletableFuture<Usage> own = store.take(quota, ticket, now);
        return own.handle((before, failure) -> failure == null && !before.exhausted())
                .thenCompose(counted ->
                        counted ? own : ifUp(redis.giveBack(quota, ticket)).thenCompose(given -> own));
    }

    private static CompletableFuture<Usage> orUnused(CompletableFuture<Usage> usage, Quota quota) {
        return usage.exceptionally(down -> new Usage(0, quota.most(), Duration.ZERO));
    }

    /** The link has logged the outage. */
    private static CompletableFuture<Void> ifUp(CompletableFuture<Void> change) {
        return change.exceptionally(down -> null);
    }
}
