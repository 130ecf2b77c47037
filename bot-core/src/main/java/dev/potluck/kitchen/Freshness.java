package dev.potluck.kitchen;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * When a food in the pantry goes off.
 *
 * @param estimated whether the day comes from the catalogue's usual shelf life and not from the person
 */
public record Freshness(ShelfItem entry, LocalDate useBy, boolean estimated) {
    /** How many days ahead count as "soon". */
    public static final int SOON_DAYS = 3;

    /** Empty for a food with no date of its own and no shelf life in the catalogue. */
    public static Optional<Freshness> of(ShelfItem entry, Catalogue catalogue, ZoneId zone) {
        if (entry.useBy() != null) {
            return Optional.of(new Freshness(entry, entry.useBy(), false));
        }
        LocalDate added = LocalDate.ofInstant(entry.addedAt(), zone);
        return Optional.ofNullable(entry.item().food())
                .flatMap(catalogue::byId)
                .map(Food::shelfLife)
                .map(life -> new Freshness(entry, added.plusDays(life.usualDays()), true));
    }

    /** The foods whose day is at most {@code days} away or has passed, the earliest first. */
    public static List<Freshness> within(
            int days, List<ShelfItem> pantry, Catalogue catalogue, ZoneId zone, Instant now) {
        LocalDate today = LocalDate.ofInstant(now, zone);
        return pantry.stream()
                .flatMap(entry -> of(entry, catalogue, zone).stream())
                .filter(freshness -> freshness.daysLeft(today) <= days)
                .sorted(Comparator.comparing(Freshness::useBy))
                .toList();
    }

    /** Zero on the day itself, and negative once it has passed. */
    public long daysLeft(LocalDate today) {
        return ChronoUnit.DAYS.between(today, useBy);
    }
}
