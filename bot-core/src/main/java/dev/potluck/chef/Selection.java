package dev.potluck.chef;

import dev.potluck.cookbook.Cookbook;
import dev.potluck.cookbook.Ranking;
import dev.potluck.cookbook.Recipe;
import dev.potluck.food.Item;
import dev.potluck.restrictions.Restriction;
import dev.potluck.text.Words;
import dev.potluck.understanding.Meal;
import dev.potluck.understanding.Pace;
import dev.potluck.understanding.Spice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses dishes for one order from the cookbook and the order's own recipes. */
final class Selection {
    /** A liking, such as for fancy food, is worth this many purchases and no more. */
    private static final int FEW_PURCHASES = 2;

    private static final int A_LITTLE_LONGER = 15;

    private final Cookbook cookbook;
    private final Screen screen;
    private final Rules rules;
    private final Order order;
    private final List<Dish> dishes;
    private final List<Recipe> chosen = new ArrayList<>();

    /** The dishes given stay first, and the rest differ from them. */
    Selection(Cookbook cookbook, Screen screen, Rules rules, List<Dish> first) {
        this.cookbook = cookbook;
        this.screen = screen;
        this.rules = rules;
        this.order = rules.order;
        this.dishes = new ArrayList<>(first);
        first.forEach(dish -> chosen.add(dish.recipe()));
    }

    Menu menu() {
        String name = order.dish();
        Optional<Notice> notice = Optional.empty();
        if (name == null && !isFull()) {
            notice = suggest();
        } else if (name != null && dishes.isEmpty()) {
            notice = find(name);
        }
        return new Menu(dishes, notice.stream().toList());
    }

    private Optional<Notice> find(String name) {
        List<String> words = Wordlists.words(name);
        Stream<Recipe> own = order.extras().stream()
                .filter(recipe ->
                        !words.isEmpty() && Wordlists.words(recipe.title()).containsAll(words));
        List<Recipe> found = Stream.concat(own, cookbook.find(name).stream()).toList();
        List<Recipe> fresh =
                found.stream().filter(recipe -> !rules.avoids(recipe)).toList();
        fresh.stream().filter(this::passes).limit(order.count()).forEach(this::add);
        if (!dishes.isEmpty()) {
            return Optional.empty();
        }
        if (fresh.size() < found.size()) {
            return Optional.of(Notice.of(Notice.Kind.NO_MORE));
        }
        return Optional.of(Notice.of(found.isEmpty() ? Notice.Kind.NO_SUCH_DISH : Notice.Kind.DISH_RULED_OUT));
    }

    /** One dish that keeps every rule is a better answer than two of which one does not. */
    private Optional<Notice> suggest() {
        Map<Set<Rule>, List<Recipe>> byBroken = new TreeMap<>(Comparator.comparingInt(Rule::weight));
        Stream.concat(order.extras().stream(), cookbook.all().stream())
                .filter(recipe -> !rules.avoids(recipe))
                .forEach(recipe -> byBroken.computeIfAbsent(rules.broken(recipe), broken -> new ArrayList<>())
                        .add(recipe));
        for (Map.Entry<Set<Rule>, List<Recipe>> group : byBroken.entrySet()) {
            Set<Rule> broken = group.getKey();
            if (broken.contains(Rule.SPICE) || (!broken.isEmpty() && !dishes.isEmpty())) {
                break;
            }
            pick(
                    broken.contains(Rule.MEAL)
                            ? group.getValue().stream()
                                    .filter(rules::mayStandIn)
                                    .toList()
                            : group.getValue(),
                    broken);
            if (!dishes.isEmpty()) {
                return notice(broken);
            }
        }
        Notice.Kind kind = order.avoid().isEmpty() ? Notice.Kind.NOTHING_FITS : Notice.Kind.NO_MORE;
        return dishes.isEmpty() ? Optional.of(Notice.of(kind)) : Optional.empty();
    }

    private void pick(List<Recipe> recipes, Set<Rule> broken) {
        boolean allergic =
                rules.restrictions.stream().anyMatch(restriction -> restriction.kind() == Restriction.Kind.ALLERGY);
        boolean particular =
                order.fancy() || isElaborate() || order.wishes().spice() == Spice.HOT || broken.contains(Rule.TIME);
        if (particular || allergic) {
            List<Recipe> near = recipes.stream().filter(this::isNear).toList();
            if (particular) {
                take(near.stream().filter(this::isLiked).toList(), this::isCleared);
            }
            take(near, this::isCleared);
            take(near, this::passes);
            take(recipes, this::isCleared);
        }
        take(recipes, this::passes);
    }

    private void take(List<Recipe> recipes, Predicate<Recipe> test) {
        if (isFull() || recipes.isEmpty()) {
            return;
        }
        Ranking.of(rules.stock)
                .mentioning(Stream.concat(order.wishes().use().stream(), order.mentioned().stream())
                        .toList())
                .usingUp(order.expiring())
                .besides(chosen)
                .best(recipes, test, order.count() - dishes.size())
                .forEach(this::add);
    }

    private void add(Recipe recipe) {
        Screen.Screened screened = screen.offer(recipe, rules.restrictions);
        chosen.add(recipe);
        dishes.add(rules.dish(screened.recipe(), screened.screening().flags()));
    }

    private boolean isFull() {
        return dishes.size() >= order.count();
    }

    private boolean passes(Recipe recipe) {
        return screen.offer(recipe, rules.restrictions).screening().passes();
    }

    private boolean isCleared(Recipe recipe) {
        Screening screening = screen.offer(recipe, rules.restrictions).screening();
        return screening.passes() && !screening.doubtsAllergy();
    }

    private boolean isNear(Recipe recipe) {
        return !recipe.accompanies()
                && (rules.usable.isEmpty()
                        || (rules.usesStock(recipe)
                                && rules.stock.missing(recipe).size() <= FEW_PURCHASES));
    }

    private boolean isElaborate() {
        return order.wishes().pace() == Pace.ELABORATE && order.wishes().minutes() == null;
    }

    private boolean isLiked(Recipe recipe) {
        boolean main = recipe.meals().contains(Meal.DINNER) || recipe.meals().contains(Meal.LUNCH);
        return (main || order.wishes().meal() != null)
                && (!order.fancy() || recipe.fancy())
                && (!isElaborate()
                        || recipe.minutes() > Meals.quickMinutes(order.wishes().meal()))
                && (order.wishes().spice() != Spice.HOT || recipe.spice() != Spice.MILD)
                && rules.mostMinutes
                        .map(most -> recipe.minutes() <= most + A_LITTLE_LONGER)
                        .orElse(true);
    }

    /** Owns up to the gravest of the rules that gave way. */
    private Optional<Notice> notice(Set<Rule> broken) {
        if (broken.contains(Rule.MEAL)) {
            return Optional.of(Notice.of(Notice.Kind.OTHER_MEAL));
        }
        if (broken.contains(Rule.USE)) {
            return Optional.of(Notice.of(
                    Notice.Kind.OTHER_FOODS,
                    Words.or(order.wishes().use().stream().map(Item::name).toList())));
        }
        if (broken.contains(Rule.CUISINE)) {
            return Optional.of(Notice.of(Notice.Kind.OTHER_CUISINE));
        }
        if (broken.contains(Rule.SHOPPING)) {
            return Optional.of(Notice.of(Notice.Kind.NEEDS_SHOPPING));
        }
        return rules.mostMinutes
                .filter(most -> broken.contains(Rule.TIME))
                .map(most -> Notice.of(Notice.Kind.TAKES_LONGER, most));
    }
}
