package dev.potluck.preferences;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Announced when the sender switches the daily reminder, perhaps naming an hour. */
public record ReminderChosen(boolean on, @Nullable LocalTime at) {}
