package dev.potluck.cookbook;

/** Where a recipe came from. */
public enum Source {
    MODEL,
    COOKBOOK,
    IMPORTED
}
