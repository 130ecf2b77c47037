package dev.potluck.understanding.lines;

/** A text longer than {@link IngredientReader#MAX_CHARACTERS}, refused before any of it is read. */
public final class TextTooLongException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TextTooLongException(int length) {
        super("The text has " + length + " characters and the limit is " + IngredientReader.MAX_CHARACTERS
                + ". Send it in smaller parts.");
    }
}
