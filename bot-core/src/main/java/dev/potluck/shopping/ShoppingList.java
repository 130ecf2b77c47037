package dev.potluck.shopping;

import dev.potluck.conversation.Turn;
import dev.potluck.food.Item;
import dev.potluck.food.Trait;
import dev.potluck.kitchen.Kitchens;
import dev.potluck.kitchen.Shelf;
import dev.potluck.kitchen.ShelfItem;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.pantry.Stocktaking;
import dev.potluck.storage.Sql;
import dev.potluck.understanding.Arrival;
import dev.potluck.understanding.lines.FoodList;
import dev.potluck.understanding.lines.Token;
import dev.potluck.understanding.lines.Tokenizer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A kitchen's shopping list within one transaction, with the pantry that it feeds. Outside a turn, call {@link
 * ListCards#refreshLater} after the last change.
 */
public final class ShoppingList {
    /** Long enough to take back a mis-tap at home, and short enough that the next trip starts clean. */
    private static final Duration TICKS_SHOWN = Duration.ofHours(12);

    private final Sql sql;
    private final Knowledge knowledge;
    private final Instant now;
    private final Shelf shelf;
    private final Stocktaking stocktaking;
    private @Nullable Shelf pantry;

    /** Locks the kitchen. Reach its shelves only through this object, since two open copies do not see each other. */
    public ShoppingList(Sql sql, String kitchen, Knowledge knowledge, Instant now) {
        this.sql = sql;
        this.knowledge = knowledge;
        this.now = now;
        this.shelf = Shelf.open(sql, kitchen, Shelf.Kind.LIST);
        this.stocktaking = new Stocktaking(knowledge.catalogue());
    }

    public Shelf shelf() {
        return shelf;
    }

    public Shelf pantry() {
        if (pantry == null) {
            pantry = Shelf.open(sql, shelf.kitchen(), Shelf.Kind.PANTRY);
        }
        return pantry;
    }

    public Optional<ShelfItem> byId(String id) {
        return shelf.all().stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    /** The lines that are not ticked. */
    public List<ShelfItem> toBuy() {
        return shelf.all().stream().filter(entry -> !entry.ticked()).toList();
    }

    /** Adds to the food's line and returns it, or nothing if the list has no room. A ticked line starts afresh. */
    public Optional<ShelfItem> add(Item item) {
        return add(ShelfItem.of(item, now));
    }

    /** The same for a line made elsewhere, which keeps its id unless the food has a line already. */
    public Optional<ShelfItem> add(ShelfItem line) {
        Item item = line.item();
        if (!shelf.hasRoomFor(item)) {
            return Optional.empty();
        }
        ShelfItem entry = shelf.find(item)
                .filter(there -> !there.ticked())
                .map(there -> new Totals(knowledge).plus(there, item.amount()))
                .orElse(line.withTick(false));
        shelf.put(entry);
        return Optional.of(entry);
    }

    /** Ticks a line and tells whether that put food in the pantry. A ticked line stays as it is. */
    public boolean tick(ShelfItem entry) {
        if (entry.ticked()) {
            return false;
        }
        shelf.put(entry.withTick(true).withDates(now, null));
        if (!isFood(entry.item())) {
            return false;
        }
        Item bought = Totals.isWhole(entry) ? entry.item() : entry.item().withAmount(null);
        ShelfItem before = pantry().find(bought).orElse(null);
        Optional<ShelfItem> stocked = stocktaking.add(pantry(), bought, Arrival.BOUGHT, null, now);
        stocked.ifPresent(
                after -> Ticks.record(sql, shelf.kitchen(), entry.id(), new Shelf.Change(before, after), now));
        return stocked.isPresent();
    }

    /** Takes a tick back, out of the pantry too unless the food has changed there since. */
    public void untick(ShelfItem entry) {
        if (entry.ticked()) {
            shelf.put(entry.withTick(false));
            Ticks.find(sql, shelf.kitchen(), entry.id()).ifPresent(this::unstock);
        }
    }

    void dropTicked() {
        shelf.all().stream().filter(ShelfItem::ticked).forEach(shelf::remove);
    }

    void dropOldTicks() {
        shelf.all().stream()
                .filter(entry -> entry.ticked() && entry.addedAt().isBefore(now.minus(TICKS_SHOWN)))
                .forEach(shelf::remove);
    }

    /** Makes the changes undoable and announces them. */
    void finish(Turn turn) {
        Kitchens.changed(turn, shelf);
        if (pantry != null) {
            Kitchens.changed(turn, pantry);
        }
    }

    private void unstock(Shelf.Change stocked) {
        ShelfItem before = stocked.before();
        ShelfItem after = Objects.requireNonNull(stocked.after());
        if (pantry().find(after.item()).filter(after::equals).isEmpty()) {
            return;
        }
        if (before == null) {
            pantry().remove(after);
        } else {
            pantry().put(before);
        }
    }

    /** A word that the catalogue lacks may be a food, unless it is everyday English such as "birthday card". */
    private boolean isFood(Item item) {
        if (item.food() != null) {
            return knowledge
                    .catalogue()
                    .byId(item.food())
                    .filter(food -> food.is(Trait.NON_FOOD))
                    .isEmpty();
        }
        List<Token> tokens = Tokenizer.tokenize(item.name());
        FoodList read = knowledge.lines().list(tokens, 0, tokens.size());
        return read.skipped().isEmpty()
                && read.entries().size() == 1
                && read.items().size() == 1;
    }
}
