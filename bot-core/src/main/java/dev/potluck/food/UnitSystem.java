package dev.potluck.food;

/** The measures a person cooks with. */
public enum UnitSystem {
    METRIC,
    US
}
