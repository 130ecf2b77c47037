package dev.potluck.food;

import java.util.Locale;
import java.util.Optional;

/** The 14 allergens that EU and UK labels must declare. */
public enum Allergen {
    GLUTEN("gluten"),
    MILK("milk"),
    EGG("egg"),
    FISH("fish"),
    CRUSTACEAN("crustaceans"),
    MOLLUSC("molluscs"),
    PEANUT("peanuts"),
    TREE_NUT("tree nuts"),
    SOY("soy"),
    SESAME("sesame"),
    MUSTARD("mustard"),
    CELERY("celery"),
    LUPIN("lupin"),
    SULPHITE("sulphites");

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String label;

    Allergen(String label) {
        this.label = label;
    }

    /** The name in the API and in data files, such as {@code tree-nut}. */
    public String id() {
        return id;
    }

    /** The name in a sentence, such as "tree nuts". */
    public String label() {
        return label;
    }

    public static Optional<Allergen> byId(String id) {
        for (Allergen allergen : values()) {
            if (allergen.id.equals(id)) {
                return Optional.of(allergen);
            }
        }
        return Optional.empty();
    }
}
