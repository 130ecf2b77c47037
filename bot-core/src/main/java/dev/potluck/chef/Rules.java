package dev.potluck.chef;

import dev.potluck.cookbook.Ingredient;
import dev.potluck.cookbook.Recipe;
import dev.potluck.cookbook.Source;
import dev.potluck.cookbook.Stock;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.food.Item;
import dev.potluck.food.Names;
import dev.potluck.food.Trait;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.restrictions.Restriction;
import dev.potluck.restrictions.RestrictionCheck;
import dev.potluck.understanding.Meal;
import dev.potluck.understanding.Spice;
import dev.potluck.understanding.Wishes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One order's rules, computed from the catalogue and never taken from the model's word. */
final class Rules {
    private static final List<Rule> ALL = List.of(Rule.values());
    private static final int MOST_PURCHASES = 5;
    private static final int MOST_UNCOMMON_PURCHASES = 2;

    /** With fewer foods than this, any real dish takes a shopping trip. */
    private static final int SMALLEST_PANTRY = 2;

    final Order order;
    final Set<Restriction> restrictions;
    final List<Item> usable;
    final Stock stock;
    final Optional<Integer> mostMinutes;

    private final Catalogue catalogue;
    private final Meals meals;
    private final Wishes wishes;
    private final Set<String> avoided;
    private final Stock wanted;

    Rules(Order order, Knowledge knowledge, Meals meals) {
        this.order = order;
        this.catalogue = knowledge.catalogue();
        this.meals = meals;
        this.wishes = order.wishes();
        this.restrictions = Stream.concat(
                        wishes.restrictions().stream(),
                        wishes.leaveOut().stream().map(Rules::leftOut))
                .collect(Collectors.toUnmodifiableSet());
        // Chicken stock stands in for vegetable stock, but not at a vegetarian's table.
        this.usable = Stream.concat(wishes.use().stream(), order.pantry().stream())
                .filter(item -> isUsable(item, knowledge.check()))
                .toList();
        this.stock = new Stock(catalogue, usable, order.staples());
        this.wanted = new Stock(catalogue, wishes.use(), false);
        this.mostMinutes = Meals.mostMinutes(wishes);
        this.avoided = order.avoid().stream().map(Names::key).collect(Collectors.toSet());
    }

    boolean avoids(Recipe recipe) {
        return !avoided.isEmpty() && avoided.contains(Names.key(recipe.title()));
    }

    /** Someone who names a dish gets that dish, whatever it takes. */
    Set<Rule> broken(Recipe recipe) {
        Set<Rule> broken = EnumSet.noneOf(Rule.class);
        if (order.dish() == null) {
            for (Rule rule : ALL) {
                if (!keeps(recipe, rule)) {
                    broken.add(rule);
                }
            }
        }
        return broken;
    }

    /** Even when the meal has to give way, nobody gets curry for breakfast. */
    boolean mayStandIn(Recipe recipe) {
        return wishes.meal() != Meal.BREAKFAST || meals.isMorningFood(recipe);
    }

    boolean usesStock(Recipe recipe) {
        return uses(recipe, stock);
    }

    /** What an everyday cook would not buy. The cookbook's garnishes are mere ideas, but the model was told. */
    List<Ingredient> luxuries(Recipe recipe) {
        if (!stock.findsLuxuryIn(recipe)) {
            return List.of();
        }
        List<Ingredient> luxuries = new ArrayList<>();
        for (Ingredient ingredient : recipe.ingredients()) {
            boolean counts = !ingredient.optional() || recipe.source() == Source.MODEL;
            if (counts && is(ingredient, Trait.FANCY) && !stock.has(ingredient)) {
                luxuries.add(ingredient);
            }
        }
        return luxuries;
    }

    Dish dish(Recipe recipe, List<Flag> flags) {
        Recipe served = order.servings().map(recipe::scaledTo).orElse(recipe).in(order.units(), catalogue);
        List<Ingredient> lacking = served.ingredients().stream()
                .filter(ingredient -> !stock.has(ingredient))
                .toList();
        return new Dish(served, stock.missing(served), lacking, flags);
    }

    private boolean keeps(Recipe recipe, Rule rule) {
        Meal meal = wishes.meal();
        return switch (rule) {
            case TIME -> mostMinutes.isEmpty() || (recipe.minutes() > 0 && recipe.minutes() <= mostMinutes.get());
            case SHOPPING -> order.mayShop() || stock.missing(recipe).isEmpty();
            case PERSONA -> order.fancy() || isEveryday(recipe);
            case CUISINE -> isOfCuisine(recipe);
            case USE -> usesWhatWasAsked(recipe);
            case MEAL -> meal == null || meals.suits(recipe, meal);
            case SPICE -> isMildEnough(recipe);
        };
    }

    private boolean isEveryday(Recipe recipe) {
        if (recipe.source() != Source.MODEL || usable.size() < SMALLEST_PANTRY) {
            return luxuries(recipe).isEmpty();
        }
        List<Ingredient> purchases = stock.missing(recipe).stream()
                .filter(ingredient -> !stock.isStaple(ingredient))
                .toList();
        long uncommon = purchases.stream()
                .filter(ingredient -> !is(ingredient, Trait.COMMON))
                .count();
        return luxuries(recipe).isEmpty() && purchases.size() <= MOST_PURCHASES && uncommon <= MOST_UNCOMMON_PURCHASES;
    }

    private boolean usesWhatWasAsked(Recipe recipe) {
        if (!wishes.use().isEmpty()) {
            return uses(recipe, wanted);
        }
        return recipe.source() != Source.MODEL || usable.size() < SMALLEST_PANTRY || usesStock(recipe);
    }

    private boolean isOfCuisine(Recipe recipe) {
        String asked = wishes.cuisine();
        String cuisine = recipe.cuisine();
        if (asked == null || cuisine == null) {
            return asked == null;
        }
        String its = Names.normalise(cuisine);
        String name = Names.normalise(asked);
        return its.contains(name) || Wordlists.cuisinesOf(name).contains(its);
    }

    private boolean isMildEnough(Recipe recipe) {
        if (wishes.spice() != Spice.MILD) {
            return wishes.spice() != Spice.MEDIUM || recipe.spice() != Spice.HOT;
        }
        return recipe.spice() == Spice.MILD
                && recipe.ingredients().stream()
                        .noneMatch(ingredient -> !ingredient.optional() && is(ingredient, Trait.HOT));
    }

    private boolean isUsable(Item item, RestrictionCheck check) {
        Optional<Food> food = food(item);
        if (food.isEmpty()) {
            return restrictions.isEmpty()
                    || !check.check(item.name(), restrictions).isConflict();
        }
        return !food.get().is(Trait.NON_FOOD)
                && (restrictions.isEmpty()
                        || !check.check(food.get(), restrictions).isConflict());
    }

    private boolean is(Ingredient ingredient, Trait trait) {
        return food(ingredient.item()).filter(food -> food.is(trait)).isPresent();
    }

    private Optional<Food> food(Item item) {
        return Optional.ofNullable(item.food()).flatMap(catalogue::byId);
    }

    private static boolean uses(Recipe recipe, Stock foods) {
        return recipe.ingredients().stream()
                .anyMatch(ingredient -> !ingredient.optional() && !foods.isStaple(ingredient) && foods.has(ingredient));
    }

    private static Restriction leftOut(Item item) {
        return new Restriction(item.key(), Restriction.Kind.DISLIKE);
    }
}
