package dev.potluck.telegram;

import dev.potluck.cluster.Futures;
import dev.potluck.delivery.Inbox;
import dev.potluck.delivery.Outgoing;
import dev.potluck.messages.Block;
import dev.potluck.messages.Event;
import dev.potluck.messages.Reply;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.telegram.telegrambots.meta.api.methods.AnswerCallbackQuery;

/** Answers callback queries. A button spins until its query is answered, and a query takes one answer only. */
final class Taps {
    /** The key in an event's origin for the id of its query. */
    static final String QUERY = "query";

    private static final int TOAST_LIMIT = 200;

    /** A longer toast would fade before it is read, so it waits to be dismissed. */
    private static final int GLANCE = 80;

    private static final Duration LONGEST_SPIN = Duration.ofSeconds(2);

    private final BotApi api;
    private final Inbox inbox;

    Taps(BotApi api, Inbox inbox) {
        this.api = api;
        this.inbox = inbox;
    }

    /** Stops the spinner when a stored tap's turn has ended or proves slow, unless a toast is on its way to do that. */
    void follow(Event tap) {
        String query = tap.origin().get(QUERY);
        if (query == null) {
            return;
        }
        CompletableFuture<Boolean> toastComing = inbox.ask(tap)
                .thenApply(answer -> answer.replies().stream().anyMatch(Taps::isToast))
                .exceptionally(failure -> false)
                .completeOnTimeout(false, LONGEST_SPIN.toMillis(), TimeUnit.MILLISECONDS);
        Futures.whenEnded(toastComing, none -> {
            if (!toastComing.join()) {
                dismiss(query);
            }
        });
    }

    /** A failure means that the query has been answered already, or has expired. */
    void dismiss(String query) {
        Futures.whenEnded(api.call(new AnswerCallbackQuery(query)), failure -> {});
    }

    /** Shows the reply as a toast if it can be one, and tells whether it was shown. */
    CompletableFuture<Boolean> toast(Outgoing outgoing) {
        String query = outgoing.origin().get(QUERY);
        if (query == null || !isToast(outgoing.reply())) {
            return CompletableFuture.completedFuture(false);
        }
        String text = outgoing.reply().plainText();
        AnswerCallbackQuery answer = new AnswerCallbackQuery(query);
        answer.setText(text);
        answer.setShowAlert(text.length() > GLANCE);
        return api.call(answer).handle((shown, failure) -> failure == null);
    }

    private static boolean isToast(Reply reply) {
        return reply.audience() == Reply.Audience.TAPPER
                && reply.buttons().isEmpty()
                && reply.blocks().stream().noneMatch(Block.Download.class::isInstance)
                && !reply.plainText().isBlank()
                && reply.plainText().length() <= TOAST_LIMIT;
    }
}
