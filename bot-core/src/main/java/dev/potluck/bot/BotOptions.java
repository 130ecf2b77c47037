package dev.potluck.bot;

import dev.potluck.access.AllowList;
import dev.potluck.model.ModelOptions;
import dev.potluck.plans.PlanOptions;
import org.jspecify.annotations.Nullable;

/**
 * What an operator chooses about the core.
 *
 * @param model null where the cookbook alone answers
 */
public record BotOptions(
        AllowList allowed, PlanOptions plans, @Nullable ModelOptions model) {
    public static final BotOptions DEFAULT = new BotOptions(AllowList.EVERYONE, PlanOptions.DEFAULT, null);

    public BotOptions with(AllowList list) {
        return new BotOptions(list, plans, model);
    }

    public BotOptions with(PlanOptions options) {
        return new BotOptions(allowed, options, model);
    }

    public BotOptions with(ModelOptions options) {
        return new BotOptions(allowed, plans, options);
    }
}
