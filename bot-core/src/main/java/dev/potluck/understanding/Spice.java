package dev.potluck.understanding;

/** How hot a dish should be. */
public enum Spice {
    MILD,
    MEDIUM,
    HOT
}
