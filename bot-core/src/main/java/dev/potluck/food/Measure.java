package dev.potluck.food;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units that convert into one another. Cups, pints and their kin are the US sizes. */
enum Measure {
    G(true, 1),
    KG(true, 1000),
    OZ(true, 28.349523125),
    LB(true, 453.59237),
    ML(false, 1),
    L(false, 1000),
    TSP(false, 4.92892159375),
    TBSP(false, 14.78676478125),
    FLOZ(false, 29.5735295625),
    CUP(false, 236.5882365),
    PINT(false, 473.176473),
    QUART(false, 946.352946),
    GALLON(false, 3785.411784);

    private static final Measure[] ALL = values();

    final String unit = name().toLowerCase(Locale.ROOT);
    final boolean weight;

    /** In grams or millilitres. */
    final double size;

    Measure(boolean weight, double size) {
        this.weight = weight;
        this.size = size;
    }

    static @Nullable Measure of(@Nullable String unit) {
        for (Measure measure : ALL) {
            if (measure.unit.equals(unit)) {
                return measure;
            }
        }
        return null;
    }

    boolean isMetric() {
        return this == G || this == KG || this == ML || this == L;
    }

    /** Spoons belong to both systems. */
    boolean belongsTo(UnitSystem system) {
        return this == TSP || this == TBSP || isMetric() == (system == UnitSystem.METRIC);
    }
}
