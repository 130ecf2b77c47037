package dev.potluck.bot;

import dev.potluck.access.AllowList;
import dev.potluck.plans.PlanOptions;

/** What an operator chooses about the core. */
public record BotOptions(AllowList allowed, PlanOptions plans) {
    public static final BotOptions DEFAULT = new BotOptions(AllowList.EVERYONE, PlanOptions.DEFAULT);

    public BotOptions with(AllowList list) {
        return new BotOptions(list, plans);
    }

    public BotOptions with(PlanOptions options) {
        return new BotOptions(allowed, options);
    }
}
