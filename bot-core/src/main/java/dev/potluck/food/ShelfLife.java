package dev.potluck.food;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An estimate of how long a food keeps from the day it is bought or cooked.
 *
 * @param usual where it is normally kept; always a key of {@code days}
 * @param openedDays days in the fridge once the can, jar or carton is open, where that matters
 */
public record ShelfLife(
        Place usual, Map<Place, Integer> days, @Nullable Integer openedDays) {
    /** Where food is kept. */
    public enum Place {
        CUPBOARD,
        FRIDGE,
        FREEZER
    }

    public ShelfLife {
        if (!days.containsKey(usual)) {
            throw new IllegalArgumentException("No shelf life for the usual place, " + usual);
        }
        days = Collections.unmodifiableMap(new EnumMap<>(days));
    }

    /** Days in the usual place. */
    public int usualDays() {
        return days.getOrDefault(usual, 0);
    }
}
