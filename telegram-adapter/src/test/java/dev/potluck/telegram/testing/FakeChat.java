package dev.potluck.telegram.testing;

import dev.potluck.messages.Button;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A private chat or a group, with the messages that the bot has in it. */
public final class FakeChat {
    private static final int BUTTON_DATA_BYTES = 64;
    private static final int KEYBOARD_LIMIT = 100;

    final FakeBotApi api;
    private final String name;
    private final Map<Integer, BotMessage> messages = new LinkedHashMap<>();
    private final List<BotMessage> history = new ArrayList<>();
    private final Set<Integer> topics = new HashSet<>();
    private long id;
    private String type;
    private int lastMessageId;
    private String shut;
    boolean privacy = true;
    boolean botSpokeLast;

    FakeChat(FakeBotApi api, long id, String type, String name) {
        this.api = api;
        this.id = id;
        this.type = type;
        this.name = name;
    }

    public long id() {
        synchronized (api) {
            return id;
        }
    }

    /** Someone in this group. The same name is the same person in every chat. */
    public Member member(String person) {
        return new Member(this, api.user(person), null, false);
    }

    public Member anonymousAdmin() {
        JsonObject dummy =
                new JsonObject().put("id", 1087968824).put("is_bot", true).put("first_name", "Group");
        return new Member(this, dummy, null, true);
    }

    /** Lets the bot hear everything, as when it is an admin or its privacy mode is off. */
    public FakeChat withoutPrivacy() {
        synchronized (api) {
            privacy = false;
            return this;
        }
    }

    /** The bot's messages as they now stand, oldest first. */
    public List<BotMessage> messages() {
        synchronized (api) {
            return List.copyOf(messages.values());
        }
    }

    /** Every version of every message that the bot has put here, in order. */
    public List<BotMessage> history() {
        synchronized (api) {
            return List.copyOf(history);
        }
    }

    public int openTopic() {
        synchronized (api) {
            topics.add(++lastMessageId);
            return lastMessageId;
        }
    }

    public void deleteTopic(int topic) {
        synchronized (api) {
            topics.remove(topic);
        }
    }

    public void delete(BotMessage message) {
        synchronized (api) {
            messages.remove(message.id());
        }
    }

    /** Blocks the bot, or removes it from the group. */
    public void shutOut() {
        synchronized (api) {
            shut = isGroup() ? "bot was kicked from the group chat" : "bot was blocked by the user";
        }
    }

    public void letBackIn() {
        synchronized (api) {
            shut = null;
        }
    }

    /** Gives the group a new id, under which message ids start again. The bot is told, or left to find out. */
    public void becomeSupergroup(boolean announced) {
        synchronized (api) {
            JsonObject owner = api.user("owner");
            long old = id;
            JsonObject farewell = envelope(owner).put("migrate_to_chat_id", old - 1_000_000_000_000L);
            id = farewell.getLong("migrate_to_chat_id");
            type = "supergroup";
            lastMessageId = 0;
            messages.clear();
            api.register(this);
            if (announced) {
                api.push("message", farewell);
                api.push("message", envelope(owner).put("migrate_from_chat_id", old));
            }
        }
    }

    boolean isGroup() {
        return !type.equals("private");
    }

    /** A new message with no content yet. */
    JsonObject envelope(JsonObject from) {
        synchronized (api) {
            return envelope(++lastMessageId, from);
        }
    }

    JsonObject wire(BotMessage message) {
        JsonObject json = envelope(message.id(), FakeBotApi.BOT).put("text", message.text());
        return message.topic() == null
                ? json
                : json.put("message_thread_id", message.topic()).put("is_topic_message", true);
    }

    void checkOpen(long askedId) {
        if (askedId != id) {
            ApiError moved = ApiError.badRequest("group chat was upgraded to a supergroup chat");
            moved.parameters.put("migrate_to_chat_id", id);
            throw moved;
        }
        if (shut != null) {
            throw new ApiError(403, "Forbidden: " + shut);
        }
    }

    JsonObject send(Call call) {
        Integer topic = call.has("message_thread_id") ? Integer.valueOf(call.text("message_thread_id")) : null;
        ApiError.require(topic == null || topics.contains(topic), "message thread not found");
        Integer quotes = call.object("reply_parameters").getInteger("message_id");
        boolean file = call.method().equalsIgnoreCase("sendDocument");
        ApiError.require(!file || !call.text("content").isEmpty(), "file must be non-empty");
        String text = file ? call.text("content") : textOf(call);
        List<Button> buttons = buttonsOf(call);
        botSpokeLast = true;
        return show(new BotMessage(
                ++lastMessageId,
                text,
                call.text("text"),
                buttons,
                quotes,
                topic,
                file ? call.text("file_name") : null,
                0));
    }

    JsonObject edit(Call call) {
        BotMessage old = messages.get((int) call.number("message_id"));
        ApiError.require(old != null, "message to edit not found");
        ApiError.require(old.fileName() == null, "there is no text in the message to edit");
        String html = call.text("text");
        List<Button> buttons = buttonsOf(call);
        ApiError.require(
                !html.equals(old.html()) || !buttons.equals(old.buttons()),
                "message is not modified: specified new message content and reply markup are exactly the same");
        return show(new BotMessage(
                old.id(), textOf(call), html, buttons, old.quotes(), old.topic(), null, old.edits() + 1));
    }

    boolean remove(Call call) {
        ApiError.require(messages.remove((int) call.number("message_id")) != null, "message to delete not found");
        return true;
    }

    private JsonObject envelope(int messageId, JsonObject from) {
        JsonObject chat =
                new JsonObject().put("id", id).put("type", type).put(isGroup() ? "title" : "first_name", name);
        return new JsonObject()
                .put("message_id", messageId)
                .put("from", from)
                .put("chat", chat)
                .put("date", api.now());
    }

    private JsonObject show(BotMessage message) {
        messages.put(message.id(), message);
        history.add(message);
        return wire(message);
    }

    private static String textOf(Call call) {
        return call.text("parse_mode").equalsIgnoreCase("html")
                ? Html.visible(call.text("text"))
                : Html.checked(call.text("text"));
    }

    private static List<Button> buttonsOf(Call call) {
        List<Button> buttons = new ArrayList<>();
        for (Object row : call.object("reply_markup").getJsonArray("inline_keyboard", new JsonArray())) {
            for (Object cell : (JsonArray) row) {
                JsonObject button = (JsonObject) cell;
                String data = button.getString("callback_data", "");
                int bytes = data.getBytes(StandardCharsets.UTF_8).length;
                ApiError.require(bytes >= 1 && bytes <= BUTTON_DATA_BYTES, "BUTTON_DATA_INVALID");
                ApiError.require(
                        !button.getString("text", "").isBlank(), "text buttons are unallowed in the inline keyboard");
                buttons.add(new Button(button.getString("text"), data));
            }
        }
        ApiError.require(buttons.size() <= KEYBOARD_LIMIT, "reply markup is too long");
        return buttons;
    }
}
