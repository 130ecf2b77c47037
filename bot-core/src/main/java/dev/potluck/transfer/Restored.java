package dev.potluck.transfer;

/** Announced in a person's private chat once an export has been brought back for them. */
public record Restored(String person) {}
