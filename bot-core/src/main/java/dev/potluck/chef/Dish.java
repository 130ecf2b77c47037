package dev.potluck.chef;

import dev.potluck.cookbook.Ingredient;
import dev.potluck.cookbook.Recipe;
import java.util.List;

/**
 * A recipe that has passed the checks.
 *
 * @param recipe scaled to the servings, and in the units, of its order
 * @param missing what must be bought
 * @param lacking all that is not in stock, optional ingredients too
 */
public record Dish(Recipe recipe, List<Ingredient> missing, List<Ingredient> lacking, List<Flag> flags) {
    public boolean has(Ingredient ingredient) {
        return !lacking.contains(ingredient);
    }
}
