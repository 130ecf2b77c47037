package dev.potluck.telegram;

/** Something that waiting cannot mend. The message is one line for the operator and names the fix. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SetupException(String message) {
        super(message);
    }

    static SetupException wrongToken() {
        return new SetupException("Telegram does not accept TELEGRAM_BOT_TOKEN. Ask @BotFather for it with /token.");
    }

    static SetupException secondCopy() {
        return new SetupException("Another copy of this Telegram bot is already running."
                + " Stop it, or give this one a TELEGRAM_BOT_TOKEN of its own.");
    }
}
