package dev.potluck.discord.testing;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes and edits the bot's messages, whichever route asks. */
final class Posts {
    private static final Pattern MENTION = Pattern.compile("@everyone|@here|<@[!&]?\\d+>");

    private Posts() {}

    static BotMessage create(FakeChannel channel, JsonObject body, String file, String reader) {
        JsonObject blank = Shapes.message(channel.discord.newId(), channel, Shapes.bot());
        return edit(channel, new BotMessage(blank, reader, null, false), body, file);
    }

    static BotMessage think(FakeChannel channel, String reader) {
        JsonObject json = Shapes.message(channel.discord.newId(), channel, Shapes.bot())
                .put("flags", BotMessage.LOADING | (reader == null ? 0 : BotMessage.EPHEMERAL));
        return keep(channel, new BotMessage(json, reader, null, false));
    }

    /** Fields that the body leaves out stay, and so does the audience. */
    static BotMessage edit(FakeChannel channel, BotMessage earlier, JsonObject body, String file) {
        JsonObject json = earlier.json().copy().put("flags", earlier.ephemeral() ? BotMessage.EPHEMERAL : 0);
        Stream.of("content", "embeds", "components", "attachments", "nonce")
                .filter(body::containsKey)
                .forEach(field -> json.put(field, body.getValue(field)));
        MessageRules.check(json);
        for (JsonObject attached : MessageRules.list(json, "attachments")) {
            ApiError.require(file != null, "attachment without a file");
            attached.mergeIn(Shapes.attachment(
                    json.getString("id"), attached.getString("filename"), "text/plain", file.length(), "about:blank"));
        }
        return keep(channel, new BotMessage(json, earlier.reader(), file, earlier.pings() || pings(body)));
    }

    static BotMessage find(FakeChannel channel, String id) {
        BotMessage message = channel.fromBot.get(id);
        if (message == null) {
            throw new ApiError(404, 10_008, "Unknown Message");
        }
        return message;
    }

    private static boolean pings(JsonObject body) {
        JsonObject allowed = body.getJsonObject("allowed_mentions");
        boolean mentions = MENTION.matcher(body.getString("content", "")).find();
        boolean quotes = body.containsKey("message_reference");
        if (allowed == null) {
            return mentions || quotes;
        }
        return (mentions && !allowed.getJsonArray("parse", JsonArray.of()).isEmpty())
                || (quotes && allowed.getBoolean("replied_user", false));
    }

    private static BotMessage keep(FakeChannel channel, BotMessage message) {
        channel.fromBot.put(message.id(), message);
        return message;
    }
}
