package dev.potluck.dinner;

import dev.potluck.food.UnitSystem;
import dev.potluck.preferences.Preferences;
import dev.potluck.understanding.Wishes;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a dinner was asked to be.
 *
 * @param minutes how long a vote stays open
 * @param passed titles that the table has turned down
 */
record Terms(Wishes wishes, UnitSystem units, ZoneId zone, int minutes, List<String> passed) {
    static final int MOST_MINUTES = 12 * 60;

    private static final int USUAL_MINUTES = 30;
    private static final int MOST_PASSED = 30;
    private static final int MOST_FOODS_WISHED = 50;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm z", Locale.ENGLISH);

    /** The organiser's units and time zone are the dinner's. */
    static Terms of(Wishes wishes, Preferences organiser) {
        return new Terms(wishes, organiser.units(), organiser.zoneOrDefault(), USUAL_MINUTES, List.of());
    }

    Terms wishing(Wishes more) {
        return new Terms(wishes.and(more), units, zone, minutes, passed);
    }

    Terms lasting(int newMinutes) {
        return new Terms(wishes, units, zone, newMinutes, passed);
    }

    Terms passing(List<String> titles) {
        List<String> latest = Stream.concat(titles.stream(), passed.stream())
                .limit(MOST_PASSED)
                .toList();
        return new Terms(wishes, units, zone, minutes, latest);
    }

    boolean asksTooMuch() {
        return wishes.restrictions().size()
                        + wishes.use().size()
                        + wishes.leaveOut().size()
                > MOST_FOODS_WISHED;
    }

    Instant deadlineFrom(Instant now) {
        return now.plus(Duration.ofMinutes(minutes));
    }

    String clockTime(Instant instant) {
        return CLOCK.format(instant.atZone(zone));
    }
}
