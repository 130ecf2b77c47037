package dev.potluck.plans.limits;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** Keeps counts. It is always told the time, and never reads a clock. */
public interface Ledger {
    /** Counts one use under the ticket unless the quota is exhausted, atomically. Returns the usage before it. */
    CompletableFuture<Usage> take(Quota quota, String ticket, Instant now);

    CompletableFuture<Usage> look(Quota quota, Instant now);

    /** Uncounts the ticket's use, if it is still counted. */
    CompletableFuture<Void> giveBack(Quota quota, String ticket);

    /** Adds to a running total, which may be deleted once it has been left alone for as long as {@code kept}. */
    CompletableFuture<Void> add(String total, long amount, Duration kept, Instant now);

    CompletableFuture<Long> total(String total);
}
