package dev.potluck.transfer.files;

import java.util.Locale;

/** What a person can say of a file that does not say it itself. */
public enum Hint {
    /** Dates are day first. */
    DMY,
    /** Dates are month first. */
    MDY,
    /** The decimal mark is a comma. */
    COMMA,
    /** The decimal mark is a point. */
    POINT;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
