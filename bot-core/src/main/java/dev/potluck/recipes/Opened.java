package dev.potluck.recipes;

import dev.potluck.cookbook.Ingredient;
import java.util.List;

/**
 * A recipe in front of one cook, with today's pantry and restrictions.
 *
 * @param ingredients in the amounts on the card
 */
public record Opened(View view, StoredRecipe stored, Serving serving, Larder larder, List<Ingredient> ingredients) {

    /** What must be bought. */
    public List<Ingredient> missing() {
        return ingredients.stream()
                .filter(line -> !line.optional() && !larder.stock().has(line))
                .toList();
    }

    public String title() {
        return stored.recipe().title();
    }
}
