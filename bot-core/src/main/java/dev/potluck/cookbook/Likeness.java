package dev.potluck.cookbook;

import dev.potluck.food.Aisle;
import dev.potluck.food.Amount;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.food.Item;
import dev.potluck.food.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What makes two dishes feel the same.
 *
 * @param kind the word that a title turns on: "soup" in "Lentil soup with lemon"
 * @param foods the keys of the required foods that are more than a seasoning
 */
record Likeness(List<String> title, String kind, Set<String> foods) {
    private static final Set<String> LINKS = Set.of("with", "in", "on", "al", "alla");
    private static final double TWIN_OVERLAP = 0.75;
    private static final double TWIN_OVERLAP_IN_ONE_KIND = 0.5;

    static Likeness of(Recipe recipe, Stock stock) {
        List<String> title = DishWords.split(recipe.title());
        String kind = "";
        for (int i = 0; i < title.size() && !LINKS.contains(title.get(i)); i++) {
            kind = title.get(i);
        }
        Set<String> foods = new HashSet<>();
        for (Ingredient ingredient : recipe.ingredients()) {
            if (!ingredient.optional() && !stock.isStaple(ingredient) && !seasons(ingredient, stock)) {
                foods.add(family(ingredient.item(), stock.catalogue()));
            }
        }
        return new Likeness(title, kind, foods);
    }

    boolean isTwinOf(Likeness other) {
        double enough = kind.equals(other.kind) ? TWIN_OVERLAP_IN_ONE_KIND : TWIN_OVERLAP;
        return title.equals(other.title) || overlap(other) >= enough;
    }

    /** From 0 for nothing in common to 2 for the same kind of dish from the same foods. */
    double to(Likeness other) {
        return overlap(other) + (kind.equals(other.kind) ? 1 : 0);
    }

    private double overlap(Likeness other) {
        int shared = 0;
        for (String food : foods) {
            if (other.foods.contains(food)) {
                shared++;
            }
        }
        return shared == 0 ? 0 : (double) shared / (foods.size() + other.foods.size() - shared);
    }

    /** Thighs and wings are both chicken. */
    private static String family(Item item, Catalogue catalogue) {
        return catalogue
                .byId(item.key())
                .filter(food -> food.aisle() == Aisle.MEAT)
                .flatMap(cut -> Optional.ofNullable(cut.parent()))
                .flatMap(catalogue::byId)
                .filter(animal -> !animal.is(Trait.GROUP))
                .map(Food::id)
                .orElse(item.key());
    }

    private static boolean seasons(Ingredient ingredient, Stock stock) {
        Amount amount = ingredient.item().amount();
        return (amount != null && "tsp".equals(amount.unit()))
                || Part.of(ingredient.item(), stock.catalogue()) == Part.SEASONING;
    }
}
