package dev.potluck.food;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A food of the catalogue, with everything it inherits from its parent and its ingredients.
 *
 * @param id kebab-case and singular, such as {@code bread-flour}
 * @param name what to call it in a reply; plural where a cook says it so ("eggs", "oats")
 * @param names every name, normalised; {@link Catalogue#named} settles "pepper" against "peppers"
 * @param parent the id of the food that this is a kind or a part of
 * @param madeFrom ids of its direct ingredients; see {@link Catalogue#contains} for all of them
 * @param oftenAllergens allergens that depend on the brand; none of them is in {@code allergens}
 * @param oftenDietClasses classes that depend on the brand; none of them is in {@code dietClasses}
 * @param shelfLife null for household goods, additives and the widest groups
 * @param gramsPerCup for foods that metric cooks weigh and US cooks scoop
 */
public record Food(
        String id,
        String name,
        List<String> names,
        @Nullable String parent,
        List<String> madeFrom,
        Set<Allergen> allergens,
        Set<Allergen> oftenAllergens,
        Set<DietClass> dietClasses,
        Set<DietClass> oftenDietClasses,
        Aisle aisle,
        @Nullable ShelfLife shelfLife,
        List<Substitute> substitutes,
        Set<Trait> traits,
        @Nullable Integer gramsPerCup) {

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Like {@link Amount#in}, but 125 g of flour becomes 1 cup, and the other way round. */
    public Amount measure(Amount amount, UnitSystem system) {
        return gramsPerCup == null ? amount.in(system) : amount.in(system, gramsPerCup);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Food food && id.equals(food.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
