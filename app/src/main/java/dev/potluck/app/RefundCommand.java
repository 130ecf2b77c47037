package dev.potluck.app;

import dev.potluck.telegram.Operator;
import dev.potluck.telegram.TelegramOptions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

@CommandLine.Command(name = "refund", description = "Return a payment made in Telegram Stars.")
final class RefundCommand implements Runnable {
    private static final Pattern USER = Pattern.compile("(?:telegram:)?(\\d{1,18})");

    @CommandLine.Parameters(index = "0", paramLabel = "USER", description = "The payer, such as telegram:12345.")
    private String user = "";

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "PAYMENT",
            description = "The reference that /paysupport gave them.")
    private String payment = "";

    @Override
    public void run() {
        Matcher payer = USER.matcher(user);
        if (!payer.matches()) {
            throw new StartException("USER must be a Telegram id, such as telegram:12345.");
        }
        TelegramOptions options = TelegramFeature.read(Configuration.load("warn").settings)
                .orElseThrow(() -> new StartException("Set TELEGRAM_BOT_TOKEN to the bot that was paid."));
        try (Operator operator = new Operator(options)) {
            operator.refund(Long.parseLong(payer.group(1)), payment);
        }
        System.out.println("Refunded.");
    }
}
