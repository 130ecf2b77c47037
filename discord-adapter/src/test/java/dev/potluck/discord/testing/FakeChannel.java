package dev.potluck.discord.testing;

import io.vertx.core.json.JsonObject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A server's channel, a thread in one, or someone's direct messages with the bot. */
public final class FakeChannel {
    final FakeDiscord discord;
    final String id;
    final String server;
    final FakeChannel parent;

    /** For direct messages, the person. */
    final JsonObject user;

    final Map<String, BotMessage> fromBot = new LinkedHashMap<>();
    final Map<String, JsonObject> fromPeople = new HashMap<>();
    volatile boolean closed;

    FakeChannel(FakeDiscord discord, String server, FakeChannel parent, JsonObject user) {
        this.discord = discord;
        this.id = discord.newId();
        this.server = server;
        this.parent = parent;
        this.user = user;
        discord.channels.put(id, this);
    }

    public String id() {
        return id;
    }

    public String serverId() {
        return server;
    }

    /** The same name is the same person everywhere. */
    public Member member(String name) {
        return new Member(this, discord.user(name));
    }

    public FakeChannel newThread() {
        return announce("THREAD_CREATE", new FakeChannel(discord, server, this, null));
    }

    /** Another channel of the same server. */
    public FakeChannel newChannel() {
        return announce("CHANNEL_CREATE", new FakeChannel(discord, server, null, null));
    }

    /** Takes away the bot's access, or has the person refuse direct messages. Interactions still work. */
    public void closeToBot() {
        closed = true;
    }

    /** The bot's messages that everyone here sees, oldest first. */
    public List<BotMessage> messages() {
        return visibleTo(null);
    }

    /** Deletes one of the bot's messages, as a moderator might. */
    public void delete(BotMessage message) {
        synchronized (discord) {
            fromBot.remove(message.id());
        }
    }

    List<BotMessage> visibleTo(String reader) {
        synchronized (discord) {
            return fromBot.values().stream()
                    .filter(message -> !message.ephemeral() || message.reader().equals(reader))
                    .toList();
        }
    }

    private FakeChannel announce(String event, FakeChannel made) {
        discord.gateway.dispatch(event, server, Shapes.channel(made));
        return made;
    }
}
