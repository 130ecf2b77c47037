package dev.potluck.cookbook;

import dev.potluck.food.Amount;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.food.Item;
import dev.potluck.food.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ingredient lines of recipe files: {@code [quantity [unit]] food[, preparation][ (optional)]}. Unlike the
 * reader of people's messages it guesses nothing, so a slip in a file is reported and not cooked.
 */
final class IngredientLines {
    private static final String OPTIONAL = " (optional)";
    private static final Set<String> UNITS = Set.of(
            "g", "kg", "ml", "l", "tsp", "tbsp", "cup", "oz", "floz", "lb", "pint", "quart", "gallon", "can", "clove",
            "slice", "stalk", "sprig", "bunch", "handful", "pinch", "head", "sheet", "scoop");
    private static final String FRACTION_SIGNS = "⅛¼⅓½⅔¾";
    private static final double[] FRACTIONS = {1 / 8.0, 1 / 4.0, 1 / 3.0, 1 / 2.0, 2 / 3.0, 3 / 4.0};
    private static final double LARGEST_QUANTITY = 100_000;

    private final Catalogue catalogue;

    /** Half of all lines are repeats, such as "2 tbsp oil". */
    private final Map<String, Ingredient> seen = new HashMap<>();

    IngredientLines(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    Ingredient read(String line) throws Mistake {
        Ingredient ingredient = seen.get(line);
        if (ingredient == null) {
            boolean optional = line.endsWith(OPTIONAL);
            String wanted = optional ? line.substring(0, line.length() - OPTIONAL.length()) : line;
            int comma = wanted.indexOf(", ");
            ingredient = new Ingredient(line, item(comma < 0 ? wanted : wanted.substring(0, comma)), optional);
            seen.put(line, ingredient);
        }
        return ingredient;
    }

    private Item item(String text) throws Mistake {
        int space = text.indexOf(' ');
        if (space < 0 || !(Character.isDigit(text.charAt(0)) || FRACTION_SIGNS.indexOf(text.charAt(0)) >= 0)) {
            return food(text, null);
        }
        double quantity = quantity(text.substring(0, space));
        String rest = text.substring(space + 1).strip();
        int afterUnit = rest.indexOf(' ');
        String unit = afterUnit < 0 ? "" : Names.singular(rest.substring(0, afterUnit));
        if (UNITS.contains(unit)) {
            return food(rest.substring(afterUnit + 1).strip(), new Amount(quantity, unit));
        }
        return food(rest, new Amount(quantity, null));
    }

    private Item food(String name, @Nullable Amount amount) throws Mistake {
        Optional<Food> food = catalogue.named(name);
        if (food.isEmpty()) {
            throw new Mistake("\"" + name + "\" is not in the food catalogue; write the line like"
                    + " \"- 200 g onions, sliced\", or add the food to your foods folder");
        }
        return new Item(name, food.get().id(), amount);
    }

    private static double quantity(String written) throws Mistake {
        double quantity = number(written);
        if (quantity > 0 && quantity <= LARGEST_QUANTITY) {
            return quantity;
        }
        throw new Mistake("\"" + written + "\" is not a quantity; write 2, 1.5, 1/2 or 1½, then a space");
    }

    private static double number(String written) {
        int last = written.length() - 1;
        int sign = FRACTION_SIGNS.indexOf(written.charAt(last));
        if (sign >= 0) {
            return (last == 0 ? 0 : decimal(written.substring(0, last))) + FRACTIONS[sign];
        }
        int slash = written.indexOf('/');
        return slash < 0
                ? decimal(written)
                : decimal(written.substring(0, slash)) / decimal(written.substring(slash + 1));
    }

    private static double decimal(String digits) {
        try {
            return Double.parseDouble(digits);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
