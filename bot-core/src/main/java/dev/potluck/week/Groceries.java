package dev.potluck.week;

import dev.potluck.cookbook.Ingredient;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Item;
import dev.potluck.recipes.Opened;
import java.util.List;

/** What several dinners need that the pantry lacks. */
final class Groceries {
    private Groceries() {}

    /** Where one dinner needs "pasta" and another spaghetti, both get spaghetti. */
    static List<Item> of(List<Opened> dinners, Catalogue catalogue) {
        List<Item> all = dinners.stream()
                .flatMap(dinner -> dinner.missing().stream())
                .map(Ingredient::item)
                .toList();
        return all.stream()
                .map(item -> all.stream()
                        .filter(other -> standsIn(other, item, catalogue))
                        .findFirst()
                        .or(() -> all.stream()
                                .filter(other -> other.key().equals(item.key()))
                                .findFirst())
                        .orElse(item)
                        .withAmount(item.amount()))
                .toList();
    }

    private static boolean standsIn(Item kind, Item general, Catalogue catalogue) {
        return !kind.key().equals(general.key())
                && catalogue.isA(kind.key(), general.key())
                && catalogue.covers(kind.key()).contains(general.key());
    }
}
