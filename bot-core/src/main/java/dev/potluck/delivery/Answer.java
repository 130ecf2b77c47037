package dev.potluck.delivery;

import dev.potluck.messages.Reply;
import java.util.List;

/** What came of an event: the names of what was understood, and the last version of each reply in its chat. */
public record Answer(List<String> intents, List<Reply> replies) {}
