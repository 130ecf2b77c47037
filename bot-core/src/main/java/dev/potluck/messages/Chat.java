package dev.potluck.messages;

import org.jspecify.annotations.Nullable;

/**
 * Where a conversation takes place.
 *
 * @param address the platform's own id for the chat
 * @param thread the topic or thread within it, if any
 */
public record Chat(
        String platform,
        String address,
        boolean group,
        @Nullable String thread) {
    public static Chat direct(String platform, String address) {
        return new Chat(platform, address, false, null);
    }

    public static Chat group(String platform, String address) {
        return new Chat(platform, address, true, null);
    }

    public Chat at(String newAddress) {
        return new Chat(platform, newAddress, group, thread);
    }

    /** Unique over all platforms. A group and a person with the same address are different chats. */
    public String key() {
        return platform + (group ? "#" : ":") + address;
    }
}
