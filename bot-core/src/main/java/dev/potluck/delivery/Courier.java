package dev.potluck.delivery;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Carries replies to one platform. No method may block, and every call needs a deadline.
 *
 * @param <P> one platform message, whose {@code toString} differs exactly when its content does
 */
public interface Courier<P> {
    String platform();

    /** The reply as one or more messages that fit the platform. */
    List<P> render(Outgoing outgoing);

    /**
     * Sends one message, or edits the one that it replaces. If that can no longer be edited, sends a new one.
     *
     * @param key the same each time this send is tried, for platforms that can drop a repeat
     */
    CompletableFuture<Outcome> send(Outgoing outgoing, P part, String key, @Nullable String replaces);

    /** Deletes a message that a shorter version of its reply no longer needs. A failure is ignored. */
    CompletableFuture<?> delete(Outgoing outgoing, String message);

    /** What the platform made of a send. A failed future counts as {@link Unreachable}. */
    sealed interface Outcome {}

    /** The message is in the chat. Its id is handed back when it is to be replaced. */
    record Sent(String message) implements Outcome {}

    /** The platform asks that this chat waits. */
    record RetryAfter(Duration pause) implements Outcome {}

    /** The group has a new address. */
    record Moved(String address) implements Outcome {}

    /** The bot was blocked or removed, so what is waiting for the chat is dropped. */
    record Shut() implements Outcome {}

    /** The platform will never take this message. The reason is logged, so it holds no text and no token. */
    record Rejected(String reason) implements Outcome {}

    /** Worth trying again later. The reason is logged, so it holds no text and no token. */
    record Unreachable(String reason) implements Outcome {}
}
