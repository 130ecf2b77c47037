package dev.potluck.kitchen;

import dev.potluck.food.Item;
import dev.potluck.storage.Tokens;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * One food on a shelf.
 *
 * @param id stays the same for as long as the food is there
 * @param note what does not fit the amount, such as "+ 200 g" beside "2 onions"
 * @param ticked whether it has been ticked off a shopping list
 * @param useBy only ever the person's own word; estimates are worked out from {@code addedAt}
 */
public record ShelfItem(
        String id,
        Item item,
        @Nullable String note,
        boolean ticked,
        Instant addedAt,
        @Nullable LocalDate useBy) {
    public ShelfItem {
        addedAt = addedAt.truncatedTo(ChronoUnit.MILLIS);
    }

    public static ShelfItem of(Item item, Instant now) {
        return new ShelfItem(Tokens.random(), item, null, false, now, null);
    }

    public ShelfItem withItem(Item newItem) {
        return new ShelfItem(id, newItem, note, ticked, addedAt, useBy);
    }

    public ShelfItem withNote(@Nullable String newNote) {
        return new ShelfItem(id, item, newNote, ticked, addedAt, useBy);
    }

    public ShelfItem withTick(boolean tick) {
        return new ShelfItem(id, item, note, tick, addedAt, useBy);
    }

    public ShelfItem withDates(Instant newAddedAt, @Nullable LocalDate newUseBy) {
        return new ShelfItem(id, item, note, ticked, newAddedAt, newUseBy);
    }

    public String print() {
        return note == null ? item.print() : item.print() + " " + note;
    }
}
