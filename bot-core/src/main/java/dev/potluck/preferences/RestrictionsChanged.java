package dev.potluck.preferences;

/** Announced when someone's allergies, diets or dislikes have changed. */
public record RestrictionsChanged(String person) {}
