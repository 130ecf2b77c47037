package dev.potluck.conversation;

import dev.potluck.delivery.Hub;
import dev.potluck.messages.Event;
import dev.potluck.storage.Json;
import dev.potluck.storage.Sql;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** Events that are due later. Moving one to the inbox deletes it in the same transaction, so it fires once. */
final class Timers {
    private static final int BATCH = 200;

    private Timers() {}

    static void set(Sql sql, String name, Instant at, Event event) {
        sql.update(
                "INSERT INTO timers (name, due_at, lane, event) VALUES (?, ?, ?, ?) ON CONFLICT (name) DO UPDATE"
                        + " SET due_at = excluded.due_at, lane = excluded.lane, event = excluded.event",
                name,
                at,
                event.lane(),
                Json.write(event));
    }

    static void cancel(Sql sql, String name) {
        sql.update("DELETE FROM timers WHERE name = ?", name);
    }

    static CompletableFuture<Void> fireDue(Hub hub) {
        Instant now = hub.clock().instant();
        return hub.database()
                .read(sql -> sql.texts("SELECT name FROM timers WHERE due_at <= ? ORDER BY due_at LIMIT " + BATCH, now))
                .thenCompose(due -> CompletableFuture.allOf(
                        due.stream().map(name -> fire(hub, name, now)).toArray(CompletableFuture[]::new)));
    }

    private static CompletableFuture<Void> fire(Hub hub, String name, Instant now) {
        return hub.database()
                .change(sql -> sql.text("DELETE FROM timers WHERE name = ? AND due_at <= ? RETURNING event", name, now)
                        .ifPresent(json -> hub.inbox().store(sql, Json.read(json, Event.class))));
    }
}
