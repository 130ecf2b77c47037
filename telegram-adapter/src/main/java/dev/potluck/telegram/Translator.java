package dev.potluck.telegram;

import dev.potluck.messages.Chat;
import dev.potluck.messages.Command;
import dev.potluck.messages.Content;
import dev.potluck.messages.Event;
import dev.potluck.messages.Sender;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.telegram.telegrambots.meta.api.objects.CallbackQuery;
import org.telegram.telegrambots.meta.api.objects.Update;
import org.telegram.telegrambots.meta.api.objects.User;
import org.telegram.telegrambots.meta.api.objects.message.MaybeInaccessibleMessage;
import org.telegram.telegrambots.meta.api.objects.message.Message;

/** Turns an update into the event that it means for the bot, if any. */
final class Translator {
    /** The key in an event's origin for the message that its replies quote. */
    static final String QUOTE = "quote";

    /** The inbox must still remember the first version of a message, or its edit would count a second time. */
    private static final Duration EDITABLE = Duration.ofDays(1);

    /** A group that has become a supergroup. */
    record Move(Chat from, String address) {}

    private final User bot;
    private final Addressing addressing;

    Translator(User bot, List<Command> catalogue) {
        this.bot = bot;
        this.addressing = new Addressing(bot, catalogue);
    }

    /** Each bot counts its own updates, and a store can outlive a bot. */
    String eventId(long updateId) {
        return bot.getId() + ":" + updateId;
    }

    Optional<Event> event(String id, Update update) {
        if (update.hasCallbackQuery()) {
            return tap(id, update.getCallbackQuery());
        }
        if (update.hasEditedMessage()) {
            Message edited = update.getEditedMessage();
            boolean recent = edited.getEditDate() - edited.getDate() < EDITABLE.toSeconds();
            return edited.hasText() && recent ? message(id, edited) : Optional.empty();
        }
        return update.hasMessage() ? message(id, update.getMessage()) : Optional.empty();
    }

    /** Telegram announces a move in both the old chat and the new, in either order. */
    static Optional<Move> move(Update update) {
        Message message = update.getMessage();
        if (message != null && message.getMigrateToChatId() != null) {
            return Optional.of(move(message.getChatId(), message.getMigrateToChatId()));
        }
        if (message != null && message.getMigrateFromChatId() != null) {
            return Optional.of(move(message.getMigrateFromChatId(), message.getChatId()));
        }
        return Optional.empty();
    }

    private static Move move(long from, long to) {
        return new Move(Chat.group(Telegram.PLATFORM, String.valueOf(from)), String.valueOf(to));
    }

    private Optional<Event> message(String id, Message message) {
        if (!isFromPerson(message)) {
            return Optional.empty();
        }
        Chat chat = chatOf(message);
        if (bringsBotIn(message)) {
            return Optional.of(new Event(id, chat, senderOf(message), new Content.Text("/start")));
        }
        String reference = MessageRef.of(chat.address(), message.getMessageId());
        Map<String, String> origin = chat.group() ? Map.of(QUOTE, reference) : Map.of();
        return addressing
                .wordsOf(message)
                .flatMap(words -> message.hasText()
                        ? Optional.<Content>of(new Content.Text(words.isEmpty() ? "/start" : words, reference))
                        : Media.of(message, words))
                .map(content -> new Event(id, chat, senderOf(message), content, origin));
    }

    private static Optional<Event> tap(String id, CallbackQuery query) {
        MaybeInaccessibleMessage message = query.getMessage();
        if (message == null || query.getData() == null) {
            return Optional.empty();
        }
        Chat chat = chatOf(message);
        Map<String, String> origin = chat.group()
                ? Map.of(Taps.QUERY, query.getId(), QUOTE, MessageRef.of(chat.address(), message.getMessageId()))
                : Map.of(Taps.QUERY, query.getId());
        return Optional.of(new Event(id, chat, senderOf(query.getFrom()), new Content.Tap(query.getData()), origin));
    }

    private boolean bringsBotIn(Message message) {
        return Boolean.TRUE.equals(message.getGroupchatCreated())
                || message.getNewChatMembers().stream().anyMatch(addressing::isBot);
    }

    /** Other bots get no answer, and nor do a channel's posts as they are copied to its discussion group. */
    private static boolean isFromPerson(Message message) {
        if (message.getSenderChat() != null) {
            return !Boolean.TRUE.equals(message.getIsAutomaticForward());
        }
        return message.getFrom() != null && !message.getFrom().getIsBot();
    }

    /** A plain chain of replies has a thread id too, but sending to it fails. */
    private static Chat chatOf(MaybeInaccessibleMessage message) {
        String topic = message instanceof Message whole && whole.isTopicMessage() && whole.getMessageThreadId() != null
                ? whole.getMessageThreadId().toString()
                : null;
        return new Chat(
                Telegram.PLATFORM,
                message.getChat().getId().toString(),
                !message.getChat().isUserChat(),
                topic);
    }

    /** Anonymous admins everywhere share one dummy user, so they are known by the chat that they speak for. */
    private static Sender senderOf(Message message) {
        if (message.getSenderChat() == null) {
            return senderOf(message.getFrom());
        }
        String name = Objects.requireNonNullElse(
                message.getAuthorSignature(), message.getSenderChat().getTitle());
        return new Sender("chat" + message.getSenderChat().getId(), name, null);
    }

    private static Sender senderOf(User user) {
        return new Sender(user.getId().toString(), user.getFirstName(), user.getLanguageCode());
    }
}
