package dev.potluck.dinner;

import dev.potluck.cookbook.Ingredient;
import dev.potluck.cookbook.Recipe;
import dev.potluck.cookbook.Stock;
import dev.potluck.food.Item;
import dev.potluck.kitchen.Shelf;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.people.People;
import dev.potluck.restrictions.Restriction;
import dev.potluck.storage.Sql;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The food that a table has between them: the group's pantry, each diner's, and what they promise to bring. */
final class Supplies {
    private final Sql sql;
    private final String chatId;
    private final List<Diner> diners;
    private final List<Restriction> restrictions;
    private final Knowledge knowledge;
    private final Stock staples;
    private final Map<String, List<Item>> pantries = new HashMap<>();

    Supplies(Sql sql, String chatId, List<Diner> diners, List<Restriction> restrictions, Knowledge knowledge) {
        this.sql = sql;
        this.chatId = chatId;
        this.diners = diners;
        this.restrictions = restrictions;
        this.knowledge = knowledge;
        this.staples = new Stock(knowledge.catalogue(), List.of(), true);
    }

    /** Each food once and without its amount, since one kitchen's says nothing of the total. */
    List<Item> all() {
        Map<String, Item> foods = new TreeMap<>();
        Stream.of(
                        promised(),
                        groupPantry(),
                        diners.stream().flatMap(diner -> pantry(diner).stream()).toList())
                .flatMap(List::stream)
                .forEach(item -> foods.putIfAbsent(item.key(), item.withAmount(null)));
        return List.copyOf(foods.values());
    }

    List<Item> promised() {
        return diners.stream().flatMap(diner -> diner.brings().stream()).toList();
    }

    /** What is worth bringing if someone has it: all but water, salt, pepper and oil. */
    List<Item> wanted(Recipe dish) {
        return beyondStaples(dish).map(Ingredient::item).toList();
    }

    /** Nobody is sent shopping for an optional ingredient. */
    List<Item> toBuy(Recipe dish) {
        return beyondStaples(dish)
                .filter(ingredient -> !ingredient.optional())
                .map(Ingredient::item)
                .filter(item -> !holds(groupPantry(), item) && bringers(item).isEmpty())
                .toList();
    }

    /** Whether it is in the group's pantry, and nobody has promised it. */
    boolean groupGives(Item item) {
        return !holds(promised(), item) && holds(groupPantry(), item);
    }

    /** Those who have promised the food or, if nobody has, those who have it at home. */
    List<Diner> bringers(Item item) {
        boolean promised = holds(promised(), item);
        return diners.stream()
                .filter(diner -> holds(promised ? diner.brings() : pantry(diner), item))
                .toList();
    }

    private Stream<Ingredient> beyondStaples(Recipe dish) {
        return dish.ingredients().stream().filter(ingredient -> !staples.isStaple(ingredient));
    }

    private boolean holds(List<Item> foods, Item wanted) {
        return foods.stream().anyMatch(had -> serves(had, wanted));
    }

    /** Another food stands in only if it is clear for everyone: the card would show no warning about it. */
    private boolean serves(Item had, Item wanted) {
        if (had.key().equals(wanted.key())) {
            return !knowledge.check().check(had.name(), restrictions).isConflict();
        }
        String food = had.food();
        return food != null
                && knowledge.catalogue().covers(food).contains(wanted.key())
                && knowledge.check().check(had.name(), restrictions).isOk();
    }

    private List<Item> groupPantry() {
        return pantries.computeIfAbsent(chatId, this::read);
    }

    private List<Item> pantry(Diner diner) {
        return pantries.computeIfAbsent(
                diner.person(),
                id -> People.byId(sql, id).map(person -> read(person.kitchen())).orElse(List.of()));
    }

    private List<Item> read(String kitchen) {
        return Shelf.items(sql, kitchen, Shelf.Kind.PANTRY);
    }
}
