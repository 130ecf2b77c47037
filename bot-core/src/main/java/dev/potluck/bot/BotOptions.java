package dev.potluck.bot;

import dev.potluck.access.AllowList;

/** What an operator chooses about the core. */
public record BotOptions(AllowList allowed) {
    public static final BotOptions DEFAULT = new BotOptions(AllowList.EVERYONE);

    public BotOptions with(AllowList list) {
        return new BotOptions(list);
    }
}
