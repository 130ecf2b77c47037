package dev.potluck.messages;

/** A button. Its action is opaque, at most 32 ASCII characters, and comes back in a {@link Content.Tap}. */
public record Button(String label, String action) {}
