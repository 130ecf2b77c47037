package dev.potluck.understanding;

/** What a dish is eaten as. */
public enum Meal {
    BREAKFAST,
    LUNCH,
    DINNER,
    SNACK,
    DESSERT
}
