package dev.potluck.linking;

/** Announced when one person has been merged into another. The first id no longer exists. */
public record Linked(String from, String into) {}
