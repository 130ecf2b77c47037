package dev.potluck.telegram;

import dev.potluck.cluster.Futures;
import dev.potluck.delivery.SetupException;
import dev.potluck.messages.Command;
import dev.potluck.text.Breaks;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telegram.telegrambots.meta.api.methods.GetMe;
import org.telegram.telegrambots.meta.api.methods.commands.SetMyCommands;
import org.telegram.telegrambots.meta.api.methods.updates.SetWebhook;
import org.telegram.telegrambots.meta.api.objects.User;
import org.telegram.telegrambots.meta.api.objects.commands.BotCommand;

/** What the bot asks and tells Telegram at start. It blocks, and tries until Telegram answers. */
final class Registration {
    private static final Logger LOG = LoggerFactory.getLogger(Telegram.class);
    private static final int DESCRIPTION_LIMIT = 256;

    private final BotApi api;
    private final Runnable onUnreachable;
    private final Outage outage = new Outage();

    Registration(BotApi api, Runnable onUnreachable) {
        this.api = api;
        this.onUnreachable = onUnreachable;
    }

    User identify() throws InterruptedException {
        return persist(() -> api.call(new GetMe()), "Telegram would not name the bot. Check TELEGRAM_API_URL");
    }

    void setWebhook(URI address, String secret) throws InterruptedException {
        SetWebhook request = new SetWebhook(address.toString());
        request.setSecretToken(secret);
        request.setAllowedUpdates(Intake.KINDS);
        persist(
                () -> api.call(request),
                "Telegram refuses TELEGRAM_WEBHOOK_URL. It needs a public https address on port 443, 80, 88 or 8443");
    }

    /** The bot works without a menu, so this is not waited for. */
    void setMenu(List<Command> catalogue) {
        List<BotCommand> menu = catalogue.stream()
                .map(command ->
                        new BotCommand(command.name(), Breaks.shorten(command.description(), DESCRIPTION_LIMIT)))
                .toList();
        Futures.whenEnded(api.call(new SetMyCommands(menu)), failure -> {
            if (failure != null) {
                LOG.warn("Telegram's command menu stays as it was until the next start ({})", Fault.of(failure));
            }
        });
    }

    private <T> T persist(Supplier<CompletableFuture<T>> call, String ifRefused) throws InterruptedException {
        while (true) {
            try {
                T result = call.get().get();
                outage.end();
                return result;
            } catch (ExecutionException e) {
                Fault fault = Fault.of(e);
                if (fault.wrongToken()) {
                    throw SetupFaults.wrongToken();
                }
                if (fault.lasting()) {
                    throw new SetupException(ifRefused + " (" + fault + ").");
                }
                onUnreachable.run();
                outage.endure("Cannot reach Telegram", fault);
            }
        }
    }
}
