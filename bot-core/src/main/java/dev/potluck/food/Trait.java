package dev.potluck.food;

/** A yes-or-no fact about a food. */
public enum Trait {
    /** A weeknight cook on a budget would not buy it. */
    FANCY,
    /** Cheap, and in any supermarket. */
    COMMON,
    /** Has chilli heat. */
    HOT,
    /** Belongs on a shopping list but not in a pot. */
    NON_FOOD,
    /** A word for many different foods, such as "fruit" or "seafood". */
    GROUP
}
