package dev.potluck.cookbook;

import dev.potluck.understanding.Meal;
import java.util.Set;

/**
 * How well one recipe suits a kitchen. A better standing always wins; points decide within one.
 *
 * @param ready a real dish that needs no shopping
 */
record Merit(Standing standing, boolean ready, double points) {
    /** Less than any missing food costs, so a fuller dish never wins by that alone. */
    private static final double MOST_USE_POINTS = 2.4;

    /** The substance that earns half of those points. */
    private static final double HALF_USE = 3;

    private static final double OPTIONAL_SHARE = 0.3;
    private static final double MISSING_MAIN_COST = 2;
    private static final double BREAKFAST_COST = 0.5;
    private static final double TREAT_COST = 2;
    private static final double COST_OF_AN_HOUR = 0.4;
    private static final double MOST_HOURS = 3;

    /** Best first. */
    enum Standing {
        DISH,
        SIDE,
        DISH_FROM_THE_SHOP,
        SIDE_FROM_THE_SHOP;

        static Standing of(Recipe recipe, boolean usesStock) {
            if (usesStock) {
                return recipe.accompanies() ? SIDE : DISH;
            }
            return recipe.accompanies() ? SIDE_FROM_THE_SHOP : DISH_FROM_THE_SHOP;
        }
    }

    static Merit of(Recipe recipe, Stock stock) {
        double used = 0;
        double shopping = 0;
        boolean usesStock = false;
        // Recipes lead with what they are made of.
        boolean main = true;
        for (Makeup.Line ingredient : Makeup.of(recipe, stock).lines()) {
            boolean inStock = stock.has(ingredient.item());
            if (ingredient.optional() && !inStock) {
                continue;
            }
            if (ingredient.staple()) {
                shopping += inStock ? 0 : Part.SEASONING.cost;
                continue;
            }
            Part part = ingredient.part();
            if (ingredient.optional()) {
                used += OPTIONAL_SHARE * part.substance;
                continue;
            }
            if (inStock) {
                used += part.substance;
                usesStock = true;
            } else {
                shopping += part.cost + (main ? MISSING_MAIN_COST : 0);
            }
            main = false;
        }
        double use = MOST_USE_POINTS * used / (used + HALF_USE);
        double time = COST_OF_AN_HOUR * Math.min(recipe.minutes() / 60.0, MOST_HOURS);
        Standing standing = Standing.of(recipe, usesStock);
        boolean ready = standing == Standing.DISH && shopping == 0;
        return new Merit(standing, ready, use - shopping - time - mealCost(recipe.meals()));
    }

    Merit plus(double more) {
        return new Merit(standing, ready, points + more);
    }

    /** Someone who names no meal most likely wants lunch or dinner. */
    private static double mealCost(Set<Meal> meals) {
        if (meals.isEmpty() || meals.contains(Meal.DINNER) || meals.contains(Meal.LUNCH)) {
            return 0;
        }
        return meals.contains(Meal.BREAKFAST) && !meals.contains(Meal.SNACK) ? BREAKFAST_COST : TREAT_COST;
    }
}
