package dev.potluck.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.potluck.messages.Chat;
import dev.potluck.messages.Reply;
import dev.potluck.storage.Database;
import dev.potluck.testing.TestStores;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class DispatcherTest {
    private static final Chat COOK = Chat.direct("post", "cook");
    private static final Chat FLAT = Chat.group("post", "flat");

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final List<String> keys = new CopyOnWriteArrayList<>();
    private final Map<String, Courier.Outcome> nextOutcome = new ConcurrentHashMap<>();
    private Database database;
    private Hub hub;
    private Dispatcher<String> dispatcher;

    @BeforeEach
    void open(@TempDir Path folder) {
        database = Database.open(TestStores.fresh(folder));
        hub = new Hub(database, Clock.systemUTC(), new SimpleMeterRegistry());
        dispatcher = hub.dispatch(new Postman(), Pacing.OFF);
    }

    @AfterEach
    void close() {
        dispatcher.close();
        hub.close();
        database.close();
    }

    @Test
    void editsOnlyThePartsThatChangedAndDeletesThoseLeftOver() {
        send(COOK, card("list", "a b c"));
        send(COOK, card("list", "a x"));
        send(COOK, card("list", "a x"));

        assertThat(calls).containsExactly("cook a", "cook b", "cook c", "cook x replaces #b", "delete #c");
    }

    @Test
    void versionsThatWaitTogetherBecomeOneSend() {
        send(FLAT, card("vote", "one"), card("other", "hello"), card("vote", "two"), card("vote", "three"));

        assertThat(calls).containsExactly("flat three", "flat hello");
    }

    @Test
    void aRetryRepeatsOnlyThePartThatFailedAndUnderTheSameKey() {
        nextOutcome.put("b", new Courier.Unreachable("down"));
        send(COOK, card("list", "a b"), card("next", "c"));

        assertThat(calls).containsExactly("cook a", "cook b", "cook b", "cook c");
        assertThat(keys.get(1)).isEqualTo(keys.get(2)).isNotEqualTo(keys.get(0));
    }

    @Test
    void aChatThatMustWaitHoldsUpNeitherOthersNorItsOwnRemarks() {
        nextOutcome.put("tally", new Courier.RetryAfter(Duration.ofHours(1)));
        post(FLAT, card("vote", "tally"));
        await().until(() -> calls.size() == 1);

        post(COOK, card("hello", "hello"));
        post(FLAT, card("remark", "counted").to(Reply.Audience.TAPPER));
        await().until(() -> calls.size() == 3);
        dispatcher.close();

        assertThat(calls).containsExactlyInAnyOrder("flat tally", "cook hello", "flat counted");
        assertThat(waiting()).isEqualTo(1);
    }

    @Test
    void aRejectedReplyIsDroppedAloneAndAShutChatLosesAll() {
        nextOutcome.put("bad", new Courier.Rejected("no"));
        nextOutcome.put("blocked", new Courier.Shut());
        send(COOK, card("1", "bad"), card("2", "good"), card("3", "blocked"), card("4", "unsent"));

        assertThat(calls).containsExactly("cook bad", "cook good", "cook blocked");
    }

    @Test
    void followsAGroupToItsNewAddress() {
        nextOutcome.put("a", new Courier.Moved("house"));
        send(FLAT, card("1", "a"), card("2", "b"));

        assertThat(calls).containsExactly("flat a", "house a", "house b");
    }

    @Test
    void whatIsPostedWhileNobodySendsGoesOutAfterTheNextStart() {
        dispatcher.close();
        post(COOK, card("1", "kept"));
        dispatcher = hub.dispatch(new Postman(), Pacing.OFF);
        send(COOK);

        assertThat(calls).containsExactly("cook kept");
    }

    private static Reply card(String name, String words) {
        return Reply.text(words).onCard(name);
    }

    private void post(Chat chat, Reply... replies) {
        database.change(sql -> Stream.of(replies)
                        .forEach(reply -> hub.outbox()
                                .post(sql, new Outgoing(chat, reply, null, Map.of()), null, null, Instant.now())))
                .join();
    }

    private void send(Chat chat, Reply... replies) {
        post(chat, replies);
        await().atMost(Duration.ofMinutes(1)).until(() -> waiting() == 0);
    }

    private long waiting() {
        return database.read(sql -> sql.number("SELECT count(*) FROM outbox")).join();
    }

    /** Sends each word as a message of its own. */
    private final class Postman implements Courier<String> {
        @Override
        public String platform() {
            return "post";
        }

        @Override
        public List<String> render(Outgoing outgoing) {
            return List.of(outgoing.reply().plainText().split(" "));
        }

        @Override
        public CompletableFuture<Outcome> send(Outgoing outgoing, String part, String key, String replaces) {
            keys.add(key);
            calls.add(outgoing.chat().address() + " " + part + (replaces == null ? "" : " replaces " + replaces));
            return CompletableFuture.completedFuture(
                    Objects.requireNonNullElse(nextOutcome.remove(part), new Sent("#" + part)));
        }

        @Override
        public CompletableFuture<?> delete(Outgoing outgoing, String message) {
            calls.add("delete " + message);
            return CompletableFuture.failedFuture(new IOException("gone already"));
        }
    }
}
