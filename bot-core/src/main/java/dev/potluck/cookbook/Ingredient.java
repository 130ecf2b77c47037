package dev.potluck.cookbook;

import dev.potluck.food.Amount;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Item;
import dev.potluck.food.UnitSystem;
import java.util.Optional;

/**
 * One line of a recipe.
 *
 * @param text the line as it was written; scaling and converting leave it alone, so show {@link #print()}
 * @param item what the line was read as
 * @param optional a garnish, or something that a cook can skip
 */
public record Ingredient(String text, Item item, boolean optional) {

    /** The current amount with the line's own preparation: "4 large onions, sliced". It never says "optional". */
    public String print() {
        Preparation preparation = Preparation.around(item.name(), text);
        Amount amount = item.amount();
        if (amount == null) {
            return Preparation.withoutOptional(text);
        }
        return new Item(preparation.before() + item.name(), item.food(), amount).print() + preparation.after();
    }

    Ingredient times(double factor) {
        Amount amount = item.amount();
        return amount == null ? this : with(Rounding.measurable(amount.times(factor), item.food()));
    }

    Ingredient in(UnitSystem system, Catalogue catalogue) {
        Amount amount = item.amount();
        if (amount == null) {
            return this;
        }
        return with(Optional.ofNullable(item.food())
                .flatMap(catalogue::byId)
                .map(food -> food.measure(amount, system))
                .orElseGet(() -> amount.in(system)));
    }

    private Ingredient with(Amount amount) {
        return new Ingredient(text, item.withAmount(amount), optional);
    }
}
