package dev.potluck.understanding;

import dev.potluck.food.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The last stage: joins clauses that are parts of one request, and drops those that only lead up to another. */
final class Discourse {
    private Discourse() {}

    /** @param understoodAll false when some clause fitted no rule */
    static List<Intent> join(List<Intent> said, Wishes guests, boolean understoodAll) {
        List<Intent> joined = new ArrayList<>();
        for (Intent intent : said) {
            if (!isCourtesy(intent) && !intent.equals(Meanings.NOTHING)) {
                append(joined, intent);
            }
        }
        if (joined.isEmpty()) {
            // The "yes" of "yes, book the flight" must not confirm anything here.
            return understoodAll && !said.contains(Meanings.NOTHING) ? courtesy(said) : List.of();
        }
        return joined.stream().map(intent -> withWishes(intent, guests)).toList();
    }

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

    private static Intent withWishes(Intent intent, Wishes more) {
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
        return intent instanceof Intent.WeekPlan week ? new Intent.WeekPlan(week.wishes().and(more)) : intent;
    }

    private static boolean isCourtesy(Intent intent) {
        return intent instanceof Intent.Greeting || intent instanceof Intent.Thanks || isAnswer(intent);
    }

    private static boolean isAnswer(Intent intent) {
        return intent instanceof Intent.Yes || intent instanceof Intent.No;
    }

    /** "Yes, no wait, no" ends on its answer. */
    private static List<Intent> courtesy(List<Intent> said) {
        List<Intent> answers = said.stream().filter(Discourse::isAnswer).toList();
        List<Intent> choices = answers.isEmpty() ? said : answers;
        return choices.isEmpty() ? List.of() : List.of(choices.get(choices.size() - 1));
    }

    private static void append(List<Intent> joined, Intent intent) {
        Intent next = intent;
        while (!joined.isEmpty()) {
            Optional<Intent> both = merge(joined.get(joined.size() - 1), next);
            if (both.isEmpty()) {
                break;
            }
            joined.remove(joined.size() - 1);
            next = both.get();
        }
        joined.add(next);
    }

    private static Optional<Intent> merge(Intent first, Intent second) {
        if (first.equals(second) && !(first instanceof Intent.PantryRemove) && !(first instanceof Intent.Undo)) {
            return Optional.of(first);
        }
        return request(first, second)
                .or(() -> shopping(first, second))
                .or(() -> question(first, second))
                .or(() -> dinner(first, second));
    }

    private static Optional<Intent> request(Intent first, Intent second) {
        Optional<Wishes> earlier = wishesOf(first);
        Optional<Wishes> later = wishesOf(second);
        if (earlier.isPresent() && second instanceof Intent.Scale scale) {
            return Optional.of(withWishes(first, Wishes.NONE.withServings(scale.servings())));
        }
        if (later.isPresent() && first instanceof Intent.Scale scale) {
            return Optional.of(withWishes(second, Wishes.NONE.withServings(scale.servings())));
        }
        if (first instanceof Intent.MoreIdeas && second instanceof Intent.Refine) {
            return Optional.of(second);
        }
        if (earlier.isEmpty() || later.isEmpty()) {
            return Optional.empty();
        }
        if (second instanceof Intent.Refine || (second instanceof Intent.Suggest && !(first instanceof Intent.Refine))) {
            return Optional.of(withWishes(first, later.get()));
        }
        boolean general = first instanceof Intent.Refine || first instanceof Intent.Suggest;
        return general ? Optional.of(withWishes(withWishes(second, earlier.get()), later.get())) : Optional.empty();
    }

    private static Optional<Intent> shopping(Intent first, Intent second) {
        if (first instanceof Intent.ListShow && (second instanceof Intent.ListAdd || second instanceof Intent.ListRemove)) {
            return Optional.of(second);
        }
        if (first instanceof Intent.ListShow && second instanceof Intent.ListShow show) {
            return Optional.of(show.asked().isEmpty() ? first : second);
        }
        if (first instanceof Intent.ListAdd && second instanceof Intent.ListShow show && !show.asked().isEmpty()) {
            return Optional.of(first);
        }
        if (first instanceof Intent.ListAdd add && second instanceof Intent.ListAdd again && same(add.items(), again.items())) {
            return Optional.of(first);
        }
        return ranOut(first, second).or(() -> ranOut(second, first));
    }

    private static Optional<Intent> ranOut(Intent reason, Intent action) {
        if (reason instanceof Intent.PantryRemove gone
                && action instanceof Intent.ListAdd add
                && gone.items().stream().allMatch(item -> item.amount() == null)
                && same(gone.items(), add.items())) {
            return Optional.of(new Intent.ListAdd(add.items(), true));
        }
        return Optional.empty();
    }

    private static Optional<Intent> question(Intent first, Intent second) {
        if (first instanceof Intent.ShelfLife one && second instanceof Intent.ShelfLife other) {
            Item item = one.item();
            return item == null || other.item() == null || isOnly(item, List.of(other.item()))
                    ? Optional.of(new Intent.ShelfLife(
                            either(item, other.item()),
                            either(one.place(), other.place()),
                            either(one.since(), other.since())))
                    : Optional.empty();
        }
        if (second instanceof Intent.ShelfLife asked && isOnly(asked.item(), itemsOf(first))) {
            return Optional.of(second);
        }
        if (first instanceof Intent.ShelfLife asked && isOnly(asked.item(), itemsOf(second))) {
            return Optional.of(first);
        }
        if (first instanceof Intent.Substitute open && open.replacement() == null && second instanceof Intent.Substitute asked) {
            return isOnly(open.original(), List.of(asked.original())) ? Optional.of(second) : Optional.empty();
        }
        if (second instanceof Intent.Substitute asked && (isAbout(asked, first) || first instanceof Intent.FindRecipe)) {
            return Optional.of(second);
        }
        return first instanceof Intent.Substitute asked && isAbout(asked, second) ? Optional.of(first) : Optional.empty();
    }

    private static Optional<Intent> dinner(Intent first, Intent second) {
        return first instanceof Intent.DinnerJoin one && second instanceof Intent.DinnerJoin other
                ? Optional.of(new Intent.DinnerJoin(one.guests() + other.guests()))
                : Optional.empty();
    }

    private static boolean isAbout(Intent.Substitute question, Intent background) {
        return isOnly(question.original(), itemsOf(background)) || isOnly(question.replacement(), itemsOf(background));
    }

    /** The foods of a clause that may be only the background of a question. */
    private static List<Item> itemsOf(Intent intent) {
        if (intent instanceof Intent.PantryAdd add && add.arrival() != Arrival.BOUGHT) {
            return add.items();
        }
        if (intent instanceof Intent.PantryRemove remove) {
            return remove.items();
        }
        if (intent instanceof Intent.CanEat canEat) {
            return canEat.items();
        }
        return intent instanceof Intent.MaybeFoods maybe ? maybe.items() : List.of();
    }

    private static boolean isOnly(@Nullable Item item, List<Item> items) {
        return item != null && same(List.of(item), items);
    }

    private static boolean same(List<Item> some, List<Item> others) {
        return some.size() == others.size() && keys(some).equals(keys(others));
    }

    private static Set<String> keys(List<Item> items) {
        return items.stream().map(Item::key).collect(Collectors.toSet());
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first == null ? second : first;
    }
}
