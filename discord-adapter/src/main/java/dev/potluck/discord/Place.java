package dev.potluck.discord;

import dev.potluck.messages.Chat;
import java.util.Objects;
import net.dv8tion.jda.api.entities.Guild;
import net.dv8tion.jda.api.entities.User;
import net.dv8tion.jda.api.entities.channel.Channel;
import net.dv8tion.jda.api.entities.channel.concrete.ThreadChannel;
import org.jspecify.annotations.Nullable;

/**
 * Where something happened. A private chat's address is its person's id, which messages, interactions and purchases
 * all carry. A thread's address is its channel's, so they share a kitchen.
 *
 * @param channel the channel or thread that messages go to
 */
record Place(Chat chat, String channel, @Nullable String server) {
    static Place of(Channel channel, @Nullable Guild server, User user) {
        if (server == null) {
            return new Place(Chat.direct(Discord.PLATFORM, user.getId()), channel.getId(), null);
        }
        Chat chat = channel instanceof ThreadChannel thread && !thread.isDetached()
                ? new Chat(Discord.PLATFORM, thread.getParentChannel().getId(), true, thread.getId())
                : Chat.group(Discord.PLATFORM, channel.getId());
        return new Place(chat, channel.getId(), server.getId());
    }

    static Place inServer(String address, String channel, @Nullable String server) {
        return new Place(
                new Chat(Discord.PLATFORM, address, true, channel.equals(address) ? null : channel), channel, server);
    }

    static String channelOf(Chat group) {
        return Objects.requireNonNullElse(group.thread(), group.address());
    }
}
