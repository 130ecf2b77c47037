package dev.potluck.telegram;

import dev.potluck.messages.Chat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message's id with its chat's, since the same id means another message once a group has become a supergroup. */
final class MessageRef {
    private MessageRef() {}

    static String of(String address, int messageId) {
        return address + "/" + messageId;
    }

    /** The id of the message, if it is in this chat. */
    static Optional<Integer> within(Chat chat, @Nullable String reference) {
        String prefix = chat.address() + "/";
        return reference != null && reference.startsWith(prefix)
                ? Optional.of(Integer.valueOf(reference.substring(prefix.length())))
                : Optional.empty();
    }
}
