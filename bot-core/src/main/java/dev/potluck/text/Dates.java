package dev.potluck.text;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Dates as the bot writes them. */
public final class Dates {
    private static final DateTimeFormatter NEAR = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
    private static final int NEAR_DAYS = 90;

    private Dates() {}

    /** "Fri 8 Jan", or with its year where that could be mistaken. */
    public static String brief(LocalDate date, LocalDate today) {
        return Math.abs(ChronoUnit.DAYS.between(today, date)) <= NEAR_DAYS ? NEAR.format(date) : full(date);
    }

    /** "8 Jan 2027". */
    public static String full(LocalDate date) {
        return FULL.format(date);
    }
}
