package dev.potluck.chef;

import dev.potluck.food.Item;
import dev.potluck.model.Prompt;
import dev.potluck.restrictions.Restriction;
import dev.potluck.understanding.Wishes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An order as the model is told it; {@code prompts/recipes.txt} explains each field. Long lists and names are cut. */
record Brief(
        int count,
        String persona,
        List<String> pantry,
        boolean staples,
        boolean mayShop,
        List<String> mustUse,
        List<String> favour,
        List<String> allergies,
        List<String> diets,
        List<String> leaveOut,
        @Nullable String dish,
        @Nullable String meal,
        @Nullable String pace,
        @Nullable Integer mostMinutes,
        @Nullable String spice,
        @Nullable String cuisine,
        int servings,
        String units,
        String language,
        List<String> avoid,
        List<Rejected> rejected) {
    private static final int MOST_FOODS = 150;
    private static final int MOST_FAVOURED = 20;
    private static final int MOST_TITLES = 40;
    private static final int LONGEST_NAME = 100;
    private static final int USUAL_SERVINGS = 2;
    private static final int TOKENS_A_RECIPE = 1_000;
    private static final int SPARE_TOKENS = 1_500;

    /** A recipe that failed the checks, for the model to mend. */
    record Rejected(String title, List<String> problems) {}

    /** Asks for the dishes that are still wanted beside those accepted. */
    static Prompt prompt(Rules rules, List<Dish> accepted, List<Rejected> rejected) {
        Order order = rules.order;
        Wishes wishes = order.wishes();
        int count = order.count() - accepted.size();
        Set<String> usable = rules.usable.stream().map(Item::key).collect(Collectors.toSet());
        Set<String> favoured = Stream.concat(order.mentioned().stream(), order.expiring().stream())
                .map(Item::key)
                .filter(usable::contains)
                .limit(MOST_FAVOURED)
                .collect(Collectors.toSet());
        List<Item> foods = rules.usable.stream()
                .sorted(Comparator.comparing(item -> !favoured.contains(item.key())))
                .toList();
        Stream<String> titles = Stream.concat(
                order.avoid().stream().skip(Math.max(0, order.avoid().size() - MOST_TITLES)),
                accepted.stream().map(dish -> dish.recipe().title()));
        Brief brief = new Brief(
                count,
                order.fancy() ? "fancy" : "everyday",
                cut(foods.stream().limit(MOST_FOODS).map(Item::print)),
                order.staples(),
                order.mayShop(),
                cut(wishes.use().stream()
                        .filter(item -> usable.contains(item.key()))
                        .limit(MOST_FAVOURED)
                        .map(Item::name)),
                cut(foods.stream().filter(item -> favoured.contains(item.key())).map(Item::name)),
                labels(rules, Restriction.Kind.ALLERGY),
                labels(rules, Restriction.Kind.DIET),
                labels(rules, Restriction.Kind.DISLIKE),
                order.dish() == null ? null : cut(order.dish()),
                word(wishes.meal()),
                word(wishes.pace()),
                order.dish() == null ? rules.mostMinutes.orElse(null) : null,
                word(wishes.spice()),
                wishes.cuisine() == null ? null : cut(wishes.cuisine()),
                order.servings().orElse(USUAL_SERVINGS),
                order.units().name().toLowerCase(Locale.ROOT),
                order.inEnglish()
                        ? "English"
                        : cut(Locale.forLanguageTag(Objects.requireNonNull(order.language()))
                                .getDisplayName(Locale.ENGLISH)),
                cut(titles),
                rejected);
        return Prompt.of("recipes", brief, SPARE_TOKENS + count * TOKENS_A_RECIPE * (order.inEnglish() ? 1 : 2));
    }

    private static List<String> labels(Rules rules, Restriction.Kind kind) {
        return cut(rules.restrictions.stream()
                .filter(restriction -> restriction.kind() == kind)
                .map(Restriction::label)
                .sorted());
    }

    private static @Nullable String word(@Nullable Enum<?> choice) {
        return choice == null ? null : choice.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> cut(Stream<String> names) {
        return names.map(Brief::cut).distinct().toList();
    }

    private static String cut(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME));
    }
}
