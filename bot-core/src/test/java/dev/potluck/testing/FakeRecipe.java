package dev.potluck.testing;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.stream.Stream;

/** A recipe as the model writes it. */
public final class FakeRecipe {
    private final JsonObject json = new JsonObject();

    private FakeRecipe() {}

    /** Ten minutes, for two, for any meal, with 100 g of each food. */
    public static FakeRecipe of(String title, String... foods) {
        FakeRecipe recipe = new FakeRecipe()
                .with("title", title)
                .with("englishTitle", null)
                .with("servings", 2)
                .with("meals", List.of("breakfast", "lunch", "dinner", "snack", "dessert"))
                .with("cuisine", null)
                .with("spice", "mild")
                .with("ingredients", new JsonArray())
                .steps("Combine everything and serve.")
                .with("englishSteps", null)
                .minutes(10);
        List.of(foods).forEach(food -> recipe.add(food, null, 100, "g", false));
        return recipe;
    }

    /** The whole JSON answer. */
    public static String answer(FakeRecipe... recipes) {
        return JsonObject.of(
                        "recipes", Stream.of(recipes).map(recipe -> recipe.json).toList())
                .encode();
    }

    public FakeRecipe add(String name, String englishName, Object quantity, String unit, boolean optional) {
        json.getJsonArray("ingredients")
                .add(new JsonObject()
                        .put("name", name)
                        .put("englishName", englishName)
                        .put("quantity", quantity)
                        .put("unit", unit)
                        .putNull("preparation")
                        .putNull("englishPreparation")
                        .put("optional", optional));
        return this;
    }

    public FakeRecipe garnish(String food) {
        return add(food, null, null, null, true);
    }

    public FakeRecipe minutes(int minutes) {
        return with("minutes", minutes);
    }

    public FakeRecipe steps(String... steps) {
        return with("steps", List.of(steps));
    }

    public FakeRecipe english(String title, String... steps) {
        return with("englishTitle", title).with("englishSteps", List.of(steps));
    }

    public FakeRecipe with(String field, Object value) {
        json.put(field, value);
        return this;
    }

    @Override
    public String toString() {
        return json.encode();
    }
}
