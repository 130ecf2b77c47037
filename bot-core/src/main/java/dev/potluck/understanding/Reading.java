package dev.potluck.understanding;

import java.util.List;

/**
 * What a message asks for.
 *
 * @param intents in the order said and never empty: a message that was not understood is {@link Intent.Unknown}
 * @param unsure whether a model could do better, as with another language or an odd sentence about food
 */
public record Reading(List<Intent> intents, boolean unsure) {
    public Reading {
        intents = intents.isEmpty() ? List.of(new Intent.Unknown()) : List.copyOf(intents);
    }
}
