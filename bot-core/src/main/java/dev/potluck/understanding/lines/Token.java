package dev.potluck.understanding.lines;

/**
 * The smallest piece of a text.
 *
 * @param text as typed
 * @param word in lower case, without accents, and with plain apostrophes, dashes, slashes and digits
 * @param start the offset of its first character
 * @param end the offset after its last character
 */
public record Token(Kind kind, String text, String word, int start, int end) {
    /** What a token is made of. */
    public enum Kind {
        /** Letters, with any apostrophes between them. */
        WORD,
        /** Digits with any decimal point or comma, or one fraction sign. */
        NUMBER,
        /** One character of punctuation. */
        MARK,
        EMOJI,
        /** The end of a line. */
        BREAK
    }

    public boolean is(String expected) {
        return word.equals(expected);
    }
}
