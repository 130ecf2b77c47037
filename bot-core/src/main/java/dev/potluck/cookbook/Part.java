package dev.potluck.cookbook;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.food.Item;
import dev.potluck.food.Trait;
import java.util.Optional;

/** The part that a food plays in a dish, which sets how much it counts when used and when missing. */
enum Part {
    SEASONING(0.3, 2.5),
    COMMON(1, 3),
    UNCOMMON(1, 4),
    FANCY(1, 6),
    MEAT_OR_FISH(2, 6);

    /** How much of a meal it makes, with an ordinary food as 1. */
    final double substance;

    /** How much having to buy it sets a recipe back. */
    final double cost;

    Part(double substance, double cost) {
        this.substance = substance;
        this.cost = cost;
    }

    static Part of(Item item, Catalogue catalogue) {
        Optional<Food> food = item.food() == null ? Optional.empty() : catalogue.byId(item.food());
        return food.map(Part::of).orElse(UNCOMMON);
    }

    private static Part of(Food food) {
        Part byPrice = food.is(Trait.COMMON) ? COMMON : UNCOMMON;
        if (food.is(Trait.FANCY)) {
            byPrice = FANCY;
        }
        return switch (food.aisle()) {
            case MEAT, SEAFOOD -> MEAT_OR_FISH;
            case SPICES, CONDIMENTS -> byPrice == COMMON ? SEASONING : byPrice;
            default -> "herb".equals(food.parent()) && byPrice == COMMON ? SEASONING : byPrice;
        };
    }
}
