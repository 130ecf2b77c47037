package dev.potluck.shopping;

import dev.potluck.food.Amount;
import dev.potluck.food.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns what recipes call for into what a shop sells. */
public final class Purchases {
    /** Nobody buys by these, and whoever ticks the line has far more than that in the pantry. */
    private static final Set<String> KITCHEN_UNITS =
            Set.of("tsp", "tbsp", "pinch", "clove", "sprig", "handful", "slice");

    private static final double ROUNDING_NOISE = 0.02;

    private Purchases() {}

    /** Amounts of one food are added up first, so that two half onions are one. */
    public static List<Item> of(List<Item> needs) {
        List<Item> totals = new ArrayList<>();
        needs.forEach(need -> add(totals, need));
        List<Item> sold = totals.stream().map(Purchases::asSold).toList();
        List<Item> purchases = new ArrayList<>();
        // Once more, since a spoonful that has lost its amount now goes with the rest of its food.
        sold.forEach(item -> add(purchases, item));
        return List.copyOf(purchases);
    }

    private static void add(List<Item> totals, Item need) {
        for (int i = 0; i < totals.size(); i++) {
            Optional<Item> sum = sum(totals.get(i), need);
            if (sum.isPresent()) {
                totals.set(i, sum.get());
                return;
            }
        }
        totals.add(need);
    }

    private static Optional<Item> sum(Item total, Item need) {
        Amount had = total.amount();
        Amount more = need.amount();
        if (!total.key().equals(need.key())) {
            return Optional.empty();
        }
        if (had == null || more == null) {
            return Optional.of(had == null ? need : total);
        }
        return had.plus(more).map(total::withAmount);
    }

    private static Item asSold(Item item) {
        Amount amount = item.amount();
        if (amount == null || (amount.unit() != null && KITCHEN_UNITS.contains(amount.unit()))) {
            return item.withAmount(null);
        }
        double whole = Math.max(1, Math.ceil(amount.quantity() - ROUNDING_NOISE));
        return amount.isMeasured() ? item : item.withAmount(new Amount(whole, amount.unit()));
    }
}
