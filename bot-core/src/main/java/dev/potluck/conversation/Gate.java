package dev.potluck.conversation;

import dev.potluck.messages.Event;
import dev.potluck.messages.Reply;
import dev.potluck.storage.Sql;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Looks at each event before anything about its sender is stored. Timers and platform facts pass unseen. */
@FunctionalInterface
public interface Gate {
    /** What to answer instead of handling the event, which may be nothing; empty to let it through. */
    Optional<List<Reply>> refuse(Sql sql, Event event, Instant receivedAt);
}
