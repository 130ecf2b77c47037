package dev.potluck.cookbook;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Item;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Foods that the cook would like to see used, each worth some points to a recipe that uses it. */
final class Favoured {
    static final Favoured NONE = new Favoured(Map.of(), 0);

    private static final double MENTION_POINTS = 8;

    /** No dish is expected to use more of a long list than this much substance. */
    private static final double ENOUGH_SUBSTANCE = 5;

    private static final double FIRST_TO_GO_POINTS = 2.5;
    private static final double MOST_EXPIRY_POINTS = 5;
    private static final double OPTIONAL_SHARE = 0.25;

    /** By the key of every recipe food that the favoured one covers. */
    private final Map<String, Worth> worths;

    private final double most;

    private record Worth(String food, double points) {}

    private Favoured(Map<String, Worth> worths, double most) {
        this.worths = worths;
        this.most = most;
    }

    /** The foods share the points by their substance, so chicken counts for more than paprika. */
    static Favoured mentioned(List<Item> items, Catalogue catalogue) {
        double total = items.stream()
                .mapToDouble(item -> Part.of(item, catalogue).substance)
                .sum();
        Map<String, Worth> worths = new HashMap<>();
        for (Item item : items) {
            double share = Part.of(item, catalogue).substance / Math.min(total, ENOUGH_SUBSTANCE);
            add(item, MENTION_POINTS * share, catalogue, worths);
        }
        return new Favoured(worths, MENTION_POINTS);
    }

    /** Each food is worth less than the one that goes off before it. */
    static Favoured expiring(List<Item> soonestFirst, Catalogue catalogue) {
        Map<String, Worth> worths = new HashMap<>();
        for (int place = 0; place < soonestFirst.size(); place++) {
            add(soonestFirst.get(place), FIRST_TO_GO_POINTS * 2 / (2 + place), catalogue, worths);
        }
        return new Favoured(worths, MOST_EXPIRY_POINTS);
    }

    double pointsFor(Recipe recipe) {
        if (worths.isEmpty()) {
            return 0;
        }
        // The juice and the zest of a lemon are one use of it.
        Map<String, Double> used = new HashMap<>();
        for (Ingredient ingredient : recipe.ingredients()) {
            Worth worth = worths.get(ingredient.item().key());
            if (worth != null) {
                used.merge(worth.food(), worth.points() * (ingredient.optional() ? OPTIONAL_SHARE : 1), Math::max);
            }
        }
        double points = 0;
        for (double one : used.values()) {
            points += one;
        }
        return Math.min(points, most);
    }

    private static void add(Item item, double points, Catalogue catalogue, Map<String, Worth> worths) {
        Worth worth = new Worth(item.key(), points);
        for (String covered : item.food() == null ? Set.of(item.key()) : catalogue.covers(item.food())) {
            worths.putIfAbsent(covered, worth);
        }
        worths.put(item.key(), worth);
    }
}
