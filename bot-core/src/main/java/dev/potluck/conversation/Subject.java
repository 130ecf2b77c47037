package dev.potluck.conversation;

/** One area of the bot, which owns its commands, its SQL and its replies. */
@FunctionalInterface
public interface Subject {
    void register(Routes routes);
}
