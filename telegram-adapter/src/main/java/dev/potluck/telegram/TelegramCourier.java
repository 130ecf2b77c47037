package dev.potluck.telegram;

import dev.potluck.cluster.Futures;
import dev.potluck.delivery.Courier;
import dev.potluck.delivery.Outgoing;
import dev.potluck.messages.Button;
import dev.potluck.messages.Chat;
import dev.potluck.messages.Event;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.telegram.telegrambots.meta.api.methods.ActionType;
import org.telegram.telegrambots.meta.api.methods.ParseMode;
import org.telegram.telegrambots.meta.api.methods.send.SendChatAction;
import org.telegram.telegrambots.meta.api.methods.send.SendDocument;
import org.telegram.telegrambots.meta.api.methods.send.SendMessage;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.DeleteMessage;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.EditMessageText;
import org.telegram.telegrambots.meta.api.objects.InputFile;
import org.telegram.telegrambots.meta.api.objects.LinkPreviewOptions;
import org.telegram.telegrambots.meta.api.objects.ReplyParameters;
import org.telegram.telegrambots.meta.api.objects.message.Message;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.InlineKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardRow;

/** Sends and edits Telegram messages, and says what each of Telegram's refusals means. */
final class TelegramCourier implements Courier<Part> {
    private static final Duration SHORTEST_RETRY = Duration.ofSeconds(1);
    private static final LinkPreviewOptions NO_PREVIEW =
            LinkPreviewOptions.builder().isDisabled(true).build();

    /** Stands for a message id where no message was made. */
    private static final String TOAST = "toast";

    private final BotApi api;
    private final Taps taps;

    TelegramCourier(BotApi api, Taps taps) {
        this.api = api;
        this.taps = taps;
    }

    @Override
    public String platform() {
        return Telegram.PLATFORM;
    }

    @Override
    public List<Part> render(Outgoing outgoing) {
        return Renderer.render(outgoing.reply());
    }

    @Override
    public CompletableFuture<Outcome> send(Outgoing outgoing, Part part, String key, @Nullable String replaces) {
        return taps.toast(outgoing)
                .thenCompose(shown -> shown ? CompletableFuture.completedFuture(TOAST) : show(outgoing, part, replaces))
                .handle((message, failure) -> failure == null ? new Sent(message) : outcome(Fault.of(failure)));
    }

    @Override
    public CompletableFuture<?> delete(Outgoing outgoing, String message) {
        return MessageRef.within(outgoing.chat(), message)
                .map(id -> api.call(new DeleteMessage(outgoing.chat().address(), id)))
                .orElse(CompletableFuture.completedFuture(false));
    }

    /** The sign lasts five seconds, and nothing depends on it, so it gives way to messages and may fail. */
    void showTyping(Event event) {
        if (api.congested()) {
            return;
        }
        SendChatAction typing = new SendChatAction(event.chat().address(), ActionType.TYPING.toString());
        typing.setMessageThreadId(topic(event.chat()));
        Futures.whenEnded(api.call(typing), failure -> {});
    }

    private CompletableFuture<String> show(Outgoing outgoing, Part part, @Nullable String replaces) {
        Chat chat = outgoing.chat();
        Optional<Integer> earlier = MessageRef.within(chat, replaces);
        if (earlier.isEmpty() || !(part instanceof Part.Text text)) {
            return post(outgoing, part);
        }
        String same = MessageRef.of(chat.address(), earlier.get());
        return edit(chat, earlier.get(), text).thenApply(edited -> same).exceptionallyCompose(failure -> {
            Fault fault = Fault.of(failure);
            if (fault.says("message is not modified")) {
                return CompletableFuture.completedFuture(same);
            }
            return fault.says("to edit not found", "can't be edited", "no text in the message", "message_id_invalid")
                    ? post(outgoing, part)
                    : CompletableFuture.failedFuture(failure);
        });
    }

    private CompletableFuture<?> edit(Chat chat, int messageId, Part.Text text) {
        return api.call(EditMessageText.builder()
                .chatId(chat.address())
                .messageId(messageId)
                .text(text.html())
                .parseMode(ParseMode.HTML)
                .linkPreviewOptions(NO_PREVIEW)
                .replyMarkup(keyboard(text))
                .build());
    }

    /** If the topic is gone or closed, the message goes to the group itself. */
    private CompletableFuture<String> post(Outgoing outgoing, Part part) {
        Chat chat = outgoing.chat();
        return post(chat.address(), topic(chat), part.opening() ? quote(outgoing) : null, part)
                .exceptionallyCompose(
                        failure -> Fault.of(failure).says("thread not found", "topic_closed", "topic_deleted")
                                ? post(chat.address(), null, null, part)
                                : CompletableFuture.failedFuture(failure))
                .thenApply(message -> MessageRef.of(chat.address(), message.getMessageId()));
    }

    private CompletableFuture<Message> post(
            String address, @Nullable Integer topic, @Nullable ReplyParameters quote, Part part) {
        if (part instanceof Part.Document file) {
            byte[] content = file.content().getBytes(StandardCharsets.UTF_8);
            return api.call(SendDocument.builder()
                    .chatId(address)
                    .messageThreadId(topic)
                    .replyParameters(quote)
                    .document(new InputFile(new ByteArrayInputStream(content), file.name()))
                    .build());
        }
        Part.Text text = (Part.Text) part;
        return api.call(SendMessage.builder()
                .chatId(address)
                .messageThreadId(topic)
                .replyParameters(quote)
                .text(text.html())
                .parseMode(ParseMode.HTML)
                .linkPreviewOptions(NO_PREVIEW)
                .replyMarkup(keyboard(text))
                .build());
    }

    private static Outcome outcome(Fault fault) {
        if (fault.code() == Fault.TOO_MANY_REQUESTS) {
            return new RetryAfter(Collections.max(List.of(fault.retryAfter(), SHORTEST_RETRY)));
        }
        if (fault.movedTo() != null) {
            return new Moved(fault.movedTo().toString());
        }
        if (fault.code() == Fault.FORBIDDEN || fault.says("chat not found", "rights to send", "chat_write_forbidden")) {
            return new Shut();
        }
        return fault.lasting() ? new Rejected(fault.toString()) : new Unreachable(fault.toString());
    }

    private static @Nullable Integer topic(Chat chat) {
        return chat.thread() == null ? null : Integer.valueOf(chat.thread());
    }

    private static @Nullable ReplyParameters quote(Outgoing outgoing) {
        return MessageRef.within(outgoing.chat(), outgoing.origin().get(Translator.QUOTE))
                .map(id -> ReplyParameters.builder()
                        .messageId(id)
                        .allowSendingWithoutReply(true)
                        .build())
                .orElse(null);
    }

    private static @Nullable InlineKeyboardMarkup keyboard(Part.Text text) {
        List<InlineKeyboardRow> rows = text.buttons().stream()
                .map(row -> new InlineKeyboardRow(
                        row.stream().map(TelegramCourier::button).toList()))
                .toList();
        return rows.isEmpty() ? null : new InlineKeyboardMarkup(rows);
    }

    private static InlineKeyboardButton button(Button button) {
        return InlineKeyboardButton.builder()
                .text(button.label())
                .callbackData(button.action())
                .build();
    }
}
