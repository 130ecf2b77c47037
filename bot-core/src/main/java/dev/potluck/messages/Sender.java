package dev.potluck.messages;

import org.jspecify.annotations.Nullable;

/**
 * Who spoke.
 *
 * @param account the platform's own id for them
 * @param language the platform's language tag for them, such as {@code en} or {@code pt-BR}
 */
public record Sender(String account, String name, @Nullable String language) {}
