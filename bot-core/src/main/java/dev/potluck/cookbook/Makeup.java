package dev.potluck.cookbook;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Item;
import dev.potluck.food.Trait;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the catalogue says of a recipe's ingredients. Every suggestion weighs the whole cookbook, so this is looked up
 * once a recipe and kept for as long as the recipe is.
 *
 * @param luxurious whether any ingredient is one that an everyday cook would not buy
 */
record Makeup(Catalogue catalogue, List<Makeup.Line> lines, boolean luxurious) {
    private static final Cache<Recipe, Makeup> KNOWN =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    record Line(Item item, boolean optional, boolean staple, Part part) {}

    static Makeup of(Recipe recipe, Stock stock) {
        Makeup known = KNOWN.getIfPresent(recipe);
        if (known != null && known.catalogue.equals(stock.catalogue())) {
            return known;
        }
        Catalogue catalogue = stock.catalogue();
        List<Line> lines = recipe.ingredients().stream()
                .map(one -> new Line(one.item(), one.optional(), stock.isStaple(one), Part.of(one.item(), catalogue)))
                .toList();
        boolean luxurious = lines.stream()
                .flatMap(line -> Stream.ofNullable(line.item().food()))
                .flatMap(id -> catalogue.byId(id).stream())
                .anyMatch(food -> food.is(Trait.FANCY));
        Makeup makeup = new Makeup(catalogue, lines, luxurious);
        KNOWN.put(recipe, makeup);
        return makeup;
    }
}
