package dev.potluck.delivery;

import dev.potluck.cluster.Futures;
import dev.potluck.people.Chats;
import dev.potluck.storage.Sql;
import dev.potluck.storage.Tokens;
import dev.potluck.storage.UnavailableException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Empties one platform's outbox through its courier: each chat in order, one message at a time, and no chat waiting
 * for another. One node at a time does this, so the pacing holds however many there are.
 */
public final class Dispatcher<P> implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    private static final Duration SWEEP = Duration.ofMillis(250);
    private static final Duration FIRST_BACKOFF = Duration.ofMillis(500);
    private static final Duration LONGEST_BACKOFF = Duration.ofSeconds(30);
    private static final Duration CLOSE_WAIT = Duration.ofSeconds(10);

    /** The newest version of a chat's oldest waiting reply, and the messages that show that reply already. */
    private record Next(Outbox.Stored stored, Outgoing outgoing, List<Cards.Shown> shown, boolean more) {}

    private final Courier<P> courier;
    private final Pacing pacing;
    private final Hub hub;
    private final Lanes lanes = new Lanes(this::sendNext);
    private final Map<String, Duration> backoffs = new ConcurrentHashMap<>();
    private final AtomicLong nextSlot = new AtomicLong(System.nanoTime());
    private final CompletableFuture<Void> closing = new CompletableFuture<>();
    private final AtomicBoolean unreachable = new AtomicBoolean();

    Dispatcher(Courier<P> courier, Pacing pacing, Hub hub) {
        this.courier = courier;
        this.pacing = pacing;
        this.hub = hub;
    }

    void start() {
        hub.outbox().listen((platform, chatId) -> {
            if (platform.equals(courier.platform())) {
                lanes.wake(chatId);
            }
        });
        Futures.whenEnded(
                hub.node().applyFor(role()),
                failure -> hub.chores().every(SWEEP, "look for replies to send", this::sweep));
    }

    /** Waits for the sends in flight to be recorded. What is unsent stays for the next node or start. */
    @Override
    public void close() {
        CompletableFuture<Void> stopped = lanes.stop();
        closing.complete(null);
        stopped.completeOnTimeout(null, CLOSE_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .thenCompose(done -> hub.node().resign(role()))
                .exceptionally(failure -> null)
                .join();
    }

    private String role() {
        return "send to " + courier.platform();
    }

    private boolean onDuty() {
        return !closing.isDone() && hub.node().holds(role());
    }

    private CompletableFuture<Void> sweep() {
        if (!onDuty()) {
            return CompletableFuture.completedFuture(null);
        }
        return hub.database()
                .read(sql -> Outbox.chatsWaiting(sql, courier.platform()))
                .thenAccept(chats -> chats.forEach(lanes::wake));
    }

    private CompletableFuture<Boolean> sendNext(String chatId) {
        if (!onDuty()) {
            return CompletableFuture.completedFuture(false);
        }
        return hub.database()
                .read(sql -> next(sql, chatId))
                .thenCompose(next ->
                        next.isPresent() ? deliver(chatId, next.get()) : CompletableFuture.completedFuture(false));
    }

    private Optional<Next> next(Sql sql, String chatId) {
        List<Outbox.Stored> waiting = Outbox.since(sql, courier.platform(), chatId, 0);
        if (waiting.isEmpty()) {
            return Optional.empty();
        }
        Outgoing oldest = waiting.get(0).outgoing();
        Outbox.Stored newest = waiting.stream()
                .filter(stored -> stored.outgoing().card().equals(oldest.card()))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        List<Cards.Shown> shown = Cards.shown(sql, chatId, oldest.card());
        // A first send answers the event that asked for it, even when its content has moved on since.
        Outgoing answering = shown.isEmpty() ? oldest : newest.outgoing();
        Outgoing outgoing = new Outgoing(
                Chats.current(sql, oldest.chat()), newest.outgoing().reply(), answering.account(), answering.origin());
        return Optional.of(new Next(newest, outgoing, shown, waiting.size() > 1));
    }

    /** Makes one call towards showing the reply: the first part that differs, or else a part left over. */
    private CompletableFuture<Boolean> deliver(String chatId, Next next) {
        List<P> parts;
        try {
            parts = courier.render(next.outgoing());
        } catch (RuntimeException e) {
            LOG.error("Dropped a reply that {} cannot render", courier.platform(), e);
            return settle(sql -> Outbox.remove(sql, chatId, next.stored()));
        }
        List<Cards.Shown> shown = next.shown();
        for (int i = 0; i < parts.size(); i++) {
            String fingerprint = Tokens.fingerprint(String.valueOf(parts.get(i)));
            if (i >= shown.size() || !shown.get(i).fingerprint().equals(fingerprint)) {
                return send(chatId, next, parts, i, fingerprint);
            }
        }
        if (shown.size() > parts.size()) {
            int last = shown.size() - 1;
            return Futures.attempt(() ->
                            courier.delete(next.outgoing(), shown.get(last).message()))
                    .handle((result, failure) -> true)
                    .thenCompose(done -> settle(
                            sql -> Cards.remove(sql, chatId, next.outgoing().card(), last)));
        }
        return settle(sql -> Outbox.remove(sql, chatId, next.stored()));
    }

    private CompletableFuture<Boolean> send(String chatId, Next next, List<P> parts, int index, String fingerprint) {
        Outgoing outgoing = next.outgoing();
        String replaces = index < next.shown().size() ? next.shown().get(index).message() : null;
        String key = Tokens.fingerprint(chatId + "\n" + outgoing.card() + "\n" + index + "\n" + fingerprint);
        boolean last = index == parts.size() - 1 && next.shown().size() <= parts.size();
        return pause(takeSlot()).thenCompose(ready -> {
            if (!onDuty()) {
                return CompletableFuture.completedFuture(false);
            }
            return Futures.attempt(() -> courier.send(outgoing, parts.get(index), key, replaces))
                    .exceptionally(e ->
                            new Courier.Unreachable(Futures.cause(e).getClass().getSimpleName()))
                    .thenCompose(outcome -> outcome instanceof Courier.Sent sent
                            ? record(chatId, next, index, new Cards.Shown(sent.message(), fingerprint), last)
                            : recover(chatId, next, outcome));
        });
    }

    private CompletableFuture<Boolean> record(String chatId, Next next, int index, Cards.Shown shown, boolean last) {
        backoffs.remove(chatId);
        if (unreachable.getAndSet(false)) {
            LOG.info("{} takes messages again", courier.platform());
        }
        Outgoing outgoing = next.outgoing();
        return settle(sql -> {
                    Cards.record(
                            sql,
                            chatId,
                            outgoing.card(),
                            index,
                            shown,
                            hub.clock().instant());
                    if (last) {
                        Outbox.remove(sql, chatId, next.stored());
                    }
                })
                .thenCompose(done -> pause(outgoing.chat().group() ? pacing.group() : pacing.direct()))
                .thenApply(done -> !last || next.more());
    }

    private CompletableFuture<Boolean> recover(String chatId, Next next, Courier.Outcome outcome) {
        if (outcome instanceof Courier.RetryAfter retry) {
            return pause(retry.pause());
        }
        if (outcome instanceof Courier.Moved moved
                && !moved.address().equals(next.outgoing().chat().address())) {
            return settle(sql -> Chats.move(sql, next.outgoing().chat(), moved.address()))
                    .thenCompose(done -> pause(FIRST_BACKOFF));
        }
        if (outcome instanceof Courier.Unreachable down) {
            if (!unreachable.getAndSet(true)) {
                LOG.warn("Cannot send to {} ({}); replies wait until it is back", courier.platform(), down.reason());
            }
            return pause(backoffs.merge(
                    chatId,
                    FIRST_BACKOFF,
                    (before, first) -> Collections.min(List.of(before.multipliedBy(2), LONGEST_BACKOFF))));
        }
        backoffs.remove(chatId);
        if (outcome instanceof Courier.Shut) {
            return settle(sql -> Outbox.clear(sql, courier.platform(), chatId));
        }
        LOG.error("{} refused a reply, which is dropped: {}", courier.platform(), outcome);
        return settle(sql -> Outbox.remove(sql, chatId, next.stored()));
    }

    /** Keeps trying through a store outage, since forgetting a send would repeat it. */
    private CompletableFuture<Boolean> settle(Consumer<Sql> change) {
        return hub.database()
                .change(change)
                .thenApply(done -> true)
                .exceptionallyCompose(failure -> UnavailableException.caused(failure) && !closing.isDone()
                        ? pause(FIRST_BACKOFF).thenCompose(waited -> settle(change))
                        : CompletableFuture.failedFuture(failure));
    }

    private Duration takeSlot() {
        long now = System.nanoTime();
        long gap = pacing.overall().toNanos();
        long slot = nextSlot.updateAndGet(free -> (free - now > 0 ? free : now) + gap) - gap;
        return Duration.ofNanos(slot - now);
    }

    private CompletableFuture<Boolean> pause(Duration wait) {
        return CompletableFuture.anyOf(hub.chores().after(wait), closing).thenApply(ended -> true);
    }
}
