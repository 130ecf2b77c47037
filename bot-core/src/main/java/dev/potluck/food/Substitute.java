package dev.potluck.food;

import org.jspecify.annotations.Nullable;

/**
 * Something to use when a food is missing.
 *
 * @param food the catalogue id of the stand-in
 * @param note how to use it, such as "use ¾ as much"
 */
public record Substitute(String food, @Nullable String note) {}
