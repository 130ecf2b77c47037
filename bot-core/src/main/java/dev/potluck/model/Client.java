package dev.potluck.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.failsafe.CircuitBreaker;
import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import dev.potluck.cluster.Futures;
import dev.potluck.delivery.Hub;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientAgent;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Sees a call through its attempts, and keeps calls away from a server that is failing. */
final class Client {
    private static final int ATTEMPTS = 3;
    private static final int FAILURES_BEFORE_REST = 3;
    private static final double JITTER = 0.25;

    private final ModelOptions options;
    private final Vertx vertx;
    private final Executor workers;
    private final HttpClientAgent http;
    private final Semaphore places;
    private final Formats formats;
    private final CircuitBreaker<Void> breaker;
    private volatile Failure outage = Failure.DOWN;

    Client(ModelOptions options, Hub hub, Executor workers) {
        this.options = options;
        this.vertx = hub.vertx();
        this.workers = workers;
        this.http =
                vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(options.mostCalls()));
        this.places = new Semaphore(options.mostCalls());
        this.formats = new Formats(hub.clock());
        this.breaker = CircuitBreaker.<Void>builder()
                .withFailureThreshold(FAILURES_BEFORE_REST)
                .withSuccessThreshold(1)
                .withDelay(options.rest())
                .build();
        hub.meters().gauge("potluck.model.in.flight", places, free -> options.mostCalls() - free.availablePermits());
    }

    /** Fails with a {@link ModelException}: at once while the server rests, with the failure that began the rest. */
    CompletableFuture<JsonNode> send(Call call) {
        if (!places.tryAcquire()) {
            return CompletableFuture.failedFuture(new ModelException(Failure.BUSY, options.mostCalls() + " calls"));
        }
        if (!breaker.tryAcquirePermit()) {
            places.release();
            return CompletableFuture.failedFuture(new ModelException(outage, "not tried, after a run of failures"));
        }
        return Futures.attempt(() -> new Attempts(call).run()).whenComplete((answer, thrown) -> {
            places.release();
            Failure failure = thrown == null ? null : ModelException.of(thrown).failure();
            if (failure != null && failure.isOutage()) {
                outage = failure;
                breaker.recordFailure();
            } else {
                breaker.recordSuccess();
            }
        });
    }

    /** Keeps calls that failed together from returning together. It only lengthens, so Retry-After is honoured. */
    private static Duration spread(Duration pause) {
        return pause.plusNanos(
                (long) (pause.toNanos() * ThreadLocalRandom.current().nextDouble(JITTER)));
    }

    /** The attempts of one call, which follow one another. */
    private final class Attempts {
        private final Call call;
        private final AtomicInteger bare500s = new AtomicInteger();
        private volatile Duration pause = options.backoff();

        Attempts(Call call) {
            this.call = call;
        }

        CompletableFuture<JsonNode> run() {
            RetryPolicy<JsonNode> retries = RetryPolicy.<JsonNode>builder()
                    .handleIf(thrown -> ModelException.of(thrown).failure().isPassing()
                            && pause.multipliedBy(2).compareTo(call.timeLeft()) < 0)
                    .withMaxAttempts(ATTEMPTS)
                    .withDelayFn(context -> spread(pause))
                    .build();
            return Failsafe.with(retries).with(workers).getStageAsync(context -> {
                int earlier = context.getAttemptCount();
                pause = options.backoff().multipliedBy(1L << earlier);
                return attempt(formats.choose(isGuessing()));
            });
        }

        private boolean isGuessing() {
            return bare500s.get() >= ATTEMPTS - 1;
        }

        /** Asking again in a plainer format is no new attempt: the server is well, and has said what it lacks. */
        private CompletableFuture<JsonNode> attempt(Format format) {
            Wire wire = new Wire(http);
            return new Attempt(call, format, wire)
                    .run(options, vertx)
                    .thenApply(answer -> {
                        formats.worked(format, isGuessing());
                        return answer;
                    })
                    .exceptionallyComposeAsync(thrown -> recover(format, wire.rejection(), thrown), workers);
        }

        private CompletableFuture<JsonNode> recover(Format format, Optional<Rejection> rejection, Throwable thrown) {
            if (format != Format.TEXT
                    && rejection.filter(Rejection::namesFormat).isPresent()) {
                return attempt(format.plainer());
            }
            if (rejection.filter(answer -> answer.status() == 500).isPresent()) {
                bare500s.incrementAndGet();
            }
            rejection
                    .map(Rejection::retryAfter)
                    .filter(asked -> asked.compareTo(pause) > 0)
                    .ifPresent(asked -> pause = asked);
            return CompletableFuture.failedFuture(ModelException.of(thrown));
        }
    }
}
