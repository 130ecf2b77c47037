package dev.potluck.understanding;

import java.util.Optional;

/** The intents that ask for recipes, and so carry wishes. */
final class Requests {
    private Requests() {}

    static Optional<Wishes> wishesOf(Intent intent) {
        if (intent instanceof Intent.Suggest suggest) {
            return Optional.of(suggest.wishes());
        }
        if (intent instanceof Intent.Refine refine) {
            return Optional.of(refine.wishes());
        }
        if (intent instanceof Intent.FindRecipe find) {
            return Optional.of(find.wishes());
        }
        if (intent instanceof Intent.DinnerStart dinner) {
            return Optional.of(dinner.wishes());
        }
        return intent instanceof Intent.WeekPlan week ? Optional.of(week.wishes()) : Optional.empty();
    }

    static Intent withWishes(Intent intent, Wishes more) {
        if (intent instanceof Intent.Suggest suggest) {
            return new Intent.Suggest(suggest.wishes().and(more));
        }
        if (intent instanceof Intent.Refine refine) {
            return new Intent.Refine(refine.wishes().and(more));
        }
        if (intent instanceof Intent.FindRecipe find) {
            return new Intent.FindRecipe(find.dish(), find.wishes().and(more));
        }
        if (intent instanceof Intent.DinnerStart dinner) {
            return new Intent.DinnerStart(dinner.wishes().and(more));
        }
        return intent instanceof Intent.WeekPlan week
                ? new Intent.WeekPlan(week.wishes().and(more))
                : intent;
    }
}
