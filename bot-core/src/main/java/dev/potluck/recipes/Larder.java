package dev.potluck.recipes;

import dev.potluck.conversation.Turn;
import dev.potluck.cookbook.Stock;
import dev.potluck.food.Item;
import dev.potluck.kitchen.Shelf;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.preferences.Preferences;
import dev.potluck.restrictions.Restriction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one cook has and avoids at this moment.
 *
 * @param restrictions their own, and any named for this request
 * @param usable the pantry without what those rule out, since chicken stock covers "stock" for no vegetarian
 */
public record Larder(Preferences preferences, List<Restriction> restrictions, List<Item> usable, Stock stock) {

    public static Larder of(Turn turn, Knowledge knowledge, List<Restriction> alsoAvoiding) {
        List<Item> pantry = Shelf.items(turn.sql(), turn.kitchen(), Shelf.Kind.PANTRY);
        return of(Preferences.of(turn), pantry, knowledge, alsoAvoiding);
    }

    public static Larder of(
            Preferences preferences, List<Item> pantry, Knowledge knowledge, List<Restriction> alsoAvoiding) {
        List<Restriction> restrictions = Stream.concat(preferences.restrictions().stream(), alsoAvoiding.stream())
                .distinct()
                .toList();
        List<Item> usable = pantry.stream()
                .filter(item -> restrictions.isEmpty() || !conflicts(item, restrictions, knowledge))
                .toList();
        return new Larder(
                preferences, restrictions, usable, new Stock(knowledge.catalogue(), usable, preferences.staples()));
    }

    private static boolean conflicts(Item item, List<Restriction> restrictions, Knowledge knowledge) {
        return Optional.ofNullable(item.food())
                .flatMap(knowledge.catalogue()::byId)
                .filter(food -> knowledge.check().check(food, restrictions).isConflict())
                .isPresent();
    }
}
