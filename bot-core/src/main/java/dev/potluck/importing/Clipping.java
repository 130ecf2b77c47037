package dev.potluck.importing;

import java.util.List;

/**
 * A recipe in its source's own words, before any line has been understood.
 *
 * @param minutes 0 where the source does not say, as with {@code servings}
 * @param category what the source files it under, such as "Main course"
 */
record Clipping(
        String title,
        List<String> ingredients,
        List<String> steps,
        int minutes,
        int servings,
        String category,
        String cuisine,
        String url) {

    /** This clipping, with its gaps filled from another reading of the same page. */
    Clipping or(Clipping other) {
        return new Clipping(
                title.isEmpty() ? other.title : title,
                ingredients.isEmpty() ? other.ingredients : ingredients,
                steps.isEmpty() ? other.steps : steps,
                minutes == 0 ? other.minutes : minutes,
                servings == 0 ? other.servings : servings,
                category.isEmpty() ? other.category : category,
                cuisine.isEmpty() ? other.cuisine : cuisine,
                url.isEmpty() ? other.url : url);
    }

    boolean isWhole() {
        return !title.isEmpty() && !ingredients.isEmpty() && !steps.isEmpty();
    }
}
