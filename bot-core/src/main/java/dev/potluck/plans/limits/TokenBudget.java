package dev.potluck.plans.limits;

import dev.potluck.cluster.Futures;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The model tokens that the whole bot may spend in a UTC day. Calls already running when it runs out still finish. */
public final class TokenBudget {
    private static final Logger LOG = LoggerFactory.getLogger(TokenBudget.class);
    private static final Duration KEPT = Duration.ofDays(2);

    private final Ledger ledger;
    private final Clock clock;
    private final long daily;
    private final AtomicReference<LocalDate> warnedOn = new AtomicReference<>(LocalDate.MIN);

    /** With a budget of 0 there is no limit, and nothing is counted. */
    public TokenBudget(Ledger ledger, Clock clock, long daily) {
        this.ledger = ledger;
        this.clock = clock;
        this.daily = daily;
    }

    public void spend(long tokens) {
        if (daily == 0 || tokens <= 0) {
            return;
        }
        Instant now = clock.instant();
        Futures.whenEnded(ledger.add(total(now), tokens, KEPT, now), failure -> {
            if (failure != null) {
                LOG.warn("Could not count {} tokens against the daily budget: {}", tokens, failure.toString());
            }
        });
    }

    /** How long until tokens may be spent again; zero while some are left. */
    public CompletableFuture<Duration> untilRenewed() {
        if (daily == 0) {
            return CompletableFuture.completedFuture(Duration.ZERO);
        }
        Instant now = clock.instant();
        return ledger.total(total(now)).thenApply(spent -> {
            if (spent < daily) {
                return Duration.ZERO;
            }
            LocalDate today = day(now);
            if (!warnedOn.getAndSet(today).equals(today)) {
                LOG.warn(
                        "Today's {} tokens are spent, so the model rests until midnight UTC. POTLUCK_DAILY_TOKENS sets this.",
                        daily);
            }
            return Duration.between(
                    now, today.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant());
        });
    }

    private static String total(Instant now) {
        return "tokens:" + day(now);
    }

    private static LocalDate day(Instant now) {
        return LocalDate.ofInstant(now, ZoneOffset.UTC);
    }
}
