package dev.potluck.speech;

import dev.potluck.speech.engine.Engine;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fetches and loads the model once, when it is first wanted. After a failure it rests before trying again. */
final class LocalModel implements AutoCloseable {
    interface Loader {
        Engine load() throws IOException, InterruptedException;
    }

    static final Duration REST = Duration.ofMinutes(5);

    private static final Logger LOG = LoggerFactory.getLogger(LocalModel.class);

    private final Loader loader;
    private final Clock clock;
    private @Nullable CompletableFuture<Engine> engine;
    private @Nullable Thread loading;
    private Instant nextTry = Instant.MAX;
    private boolean closed;

    LocalModel(Loader loader, Clock clock) {
        this.loader = loader;
        this.clock = clock;
    }

    synchronized CompletableFuture<Engine> engine() {
        if (closed) {
            return CompletableFuture.failedFuture(new IOException("Speech is shut down"));
        }
        if (engine == null || !clock.instant().isBefore(nextTry)) {
            CompletableFuture<Engine> attempt = new CompletableFuture<>();
            engine = attempt;
            nextTry = Instant.MAX;
            loading = new Thread(() -> load(attempt), "speech-model");
            loading.setDaemon(true);
            loading.start();
        }
        return engine;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (loading != null) {
            loading.interrupt();
        }
        if (engine != null) {
            engine.thenAccept(Engine::close).exceptionally(neverLoaded -> null);
        }
    }

    private void load(CompletableFuture<Engine> attempt) {
        try {
            attempt.complete(loader.load());
        } catch (InterruptedException e) {
            attempt.completeExceptionally(e);
        } catch (IOException | RuntimeException e) {
            LOG.warn("No local speech model: {}", e.getMessage());
            rest();
            attempt.completeExceptionally(e);
        }
    }

    private synchronized void rest() {
        nextTry = clock.instant().plus(REST);
    }
}
