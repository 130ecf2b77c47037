package dev.potluck.understanding;

/** How food came into the pantry, which decides what its amount means. */
public enum Arrival {
    /** "I have 3 eggs", "only 2 left": the amount is the total. */
    IN_STOCK,
    /** "Add 6 eggs", "I found 2 more": the amount comes on top of what was there. */
    MORE,
    /** "Bought 6 eggs": on top of what was there, fresh today, and no longer to be bought. */
    BOUGHT
}
