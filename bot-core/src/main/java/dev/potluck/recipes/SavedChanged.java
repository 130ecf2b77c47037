package dev.potluck.recipes;

/** Announced when a turn has changed someone's saved recipes. */
public record SavedChanged(String person) {}
