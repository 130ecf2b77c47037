package dev.potluck.understanding.lines;

/** How far a word was changed in reading, the least first. */
public enum Spelling {
    AS_TYPED,
    /** One common slip in a long word: "cinamon". */
    MENDED,
    /** Any other mend. Good enough for a pantry, where it can be undone, but not for passing an allergen. */
    GUESSED;

    Spelling and(Spelling other) {
        return other.compareTo(this) > 0 ? other : this;
    }
}
