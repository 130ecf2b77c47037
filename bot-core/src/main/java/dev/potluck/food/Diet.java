package dev.potluck.food;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A diet, judged one food at a time. How an animal was slaughtered cannot be told from a name, and
 * the kosher rule against meat with dairy concerns a whole dish, so neither is judged here.
 */
public enum Diet {
    VEGETARIAN,
    VEGAN,
    PESCATARIAN,
    HALAL,
    KOSHER;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Diet> byId(String id) {
        for (Diet diet : values()) {
            if (diet.id().equals(id)) {
                return Optional.of(diet);
            }
        }
        return Optional.empty();
    }

    /** What the food holds that this diet forbids; empty when there is nothing. */
    public Set<DietClass> conflicts(Food food) {
        Set<DietClass> found = EnumSet.noneOf(DietClass.class);
        for (DietClass held : food.dietClasses()) {
            if (forbids(held)) {
                found.add(held);
            }
        }
        return found;
    }

    /** What may break this diet, depending on the brand or its certification. */
    public Set<DietClass> doubts(Food food) {
        Set<DietClass> found = EnumSet.noneOf(DietClass.class);
        for (DietClass often : food.oftenDietClasses()) {
            if (forbids(often)) {
                found.add(often);
            }
        }
        for (DietClass held : food.dietClasses()) {
            if (needsCertifying(held)) {
                found.add(held);
            }
        }
        return found;
    }

    public boolean forbids(DietClass dietClass) {
        boolean meatless = this == VEGETARIAN || this == VEGAN;
        return switch (dietClass) {
            case PORK, BLOOD, GELATINE -> true;
            case MEAT, POULTRY -> meatless || this == PESCATARIAN;
            case NON_KOSHER_MEAT, INSECT -> this != HALAL;
            case FISH, RENNET -> meatless;
            case SCALELESS_FISH, SHELLFISH -> meatless || this == KOSHER;
            case DAIRY, EGG, HONEY -> this == VEGAN;
            case ALCOHOL -> this == HALAL;
        };
    }

    private boolean needsCertifying(DietClass dietClass) {
        return switch (dietClass) {
            case RENNET -> this == HALAL || this == KOSHER;
            case NON_KOSHER_MEAT, INSECT -> this == HALAL;
            default -> false;
        };
    }
}
