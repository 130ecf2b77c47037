package dev.potluck.plans.premium;

import java.util.Locale;

public enum Tier {
    FREE,
    PREMIUM;

    /** As the API names it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
