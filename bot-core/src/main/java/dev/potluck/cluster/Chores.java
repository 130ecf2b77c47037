package dev.potluck.cluster;

import dev.potluck.storage.Threads;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs recurring work. A chore never overlaps itself, and a run of failures is logged once. */
public final class Chores implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Chores.class);

    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, Threads.named("chores"), new ThreadPoolExecutor.DiscardPolicy());

    /** Runs the chore now, and again each time that long after it has finished. Starting it must not block. */
    public void every(Duration pause, String name, Supplier<? extends CompletableFuture<?>> chore) {
        timer.execute(() -> run(pause, name, chore, false));
    }

    /** Completes after the wait, on the chores' thread; never, once closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // Completing a future cannot fail.
    public CompletableFuture<Void> after(Duration wait) {
        CompletableFuture<Void> due = new CompletableFuture<>();
        if (wait.isNegative() || wait.isZero()) {
            due.complete(null);
        } else {
            timer.schedule(() -> due.complete(null), wait.toNanos(), TimeUnit.NANOSECONDS);
        }
        return due;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void run(Duration pause, String name, Supplier<? extends CompletableFuture<?>> chore, boolean failing) {
        Futures.whenEnded(Futures.attempt(() -> chore.get().thenAccept(result -> {})), failure -> {
            if (failure != null && !failing && !timer.isShutdown()) {
                LOG.warn("Could not {}; will keep trying: {}", name, failure.toString());
            }
            Futures.whenEnded(after(pause), none -> run(pause, name, chore, failure != null));
        });
    }
}
