package dev.potluck.messages;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;

/** What an event holds. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Content.Text.class, name = "text"),
    @JsonSubTypes.Type(value = Content.Tap.class, name = "tap"),
    @JsonSubTypes.Type(value = Content.Voice.class, name = "voice"),
    @JsonSubTypes.Type(value = Content.Photo.class, name = "photo"),
    @JsonSubTypes.Type(value = Content.Document.class, name = "document"),
    @JsonSubTypes.Type(value = Content.Call.class, name = "call")
})
public sealed interface Content {
    /**
     * A sentence or a {@code /command}, without any mention of the bot.
     *
     * @param message the platform's id for the message; a later text with the same id is an edit and takes its place
     */
    record Text(String text, @Nullable String message) implements Content {
        public Text(String text) {
            this(text, null);
        }
    }

    /** A tap on the button that was sent with this action. */
    record Tap(String action) implements Content {}

    record Voice(Attachment audio) implements Content {}

    record Photo(Attachment image, String caption) implements Content {}

    record Document(Attachment file, String caption) implements Content {}

    /** A named action with its value as JSON. Only timers and adapters make these, never a person's input. */
    record Call(String name, String json) implements Content {}
}
