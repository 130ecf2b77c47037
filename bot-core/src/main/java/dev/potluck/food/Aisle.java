package dev.potluck.food;

import java.util.Locale;

/** The parts of a supermarket, in the order of a walk through it. */
public enum Aisle {
    PRODUCE("Fruit and vegetables"),
    BAKERY("Bakery"),
    MEAT("Meat"),
    SEAFOOD("Fish and seafood"),
    DELI("Deli and prepared food"),
    DAIRY("Dairy and eggs"),
    GRAINS("Pasta, rice and grains"),
    CANS("Cans and pulses"),
    CONDIMENTS("Oils and sauces"),
    SPICES("Herbs and spices"),
    BAKING("Baking"),
    BREAKFAST("Cereal and spreads"),
    SNACKS("Snacks, nuts and sweets"),
    DRINKS("Drinks"),
    FROZEN("Frozen"),
    HOUSEHOLD("Household"),
    OTHER("Other");

    private final String label;

    Aisle(String label) {
        this.label = label;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
