package dev.potluck.plans.premium;

/** How much it matters that a source which caches has heard of a new purchase. */
public enum Freshness {
    USUAL,
    /** The user is about to be refused, or is looking at their plan. */
    RECENT
}
