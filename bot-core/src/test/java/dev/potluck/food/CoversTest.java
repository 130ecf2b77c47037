package dev.potluck.food;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoversTest {
    private static final Catalogue FOODS = Catalogue.builtIn();

    @ParameterizedTest(name = "{0} covers {1}")
    @CsvSource({
        "cheddar, cheese",
        "cheese, cheddar",
        "eggs, egg yolk",
        "duck eggs, egg white",
        "lemon, lemon juice",
        "lemon, lemon zest",
        "flour, plain flour",
        "rice, basmati",
        "rice, cooked rice",
        "pasta, penne",
        "spaghetti, linguine",
        "gluten-free pasta, spaghetti",
        "oil, olive oil",
        "sunflower oil, vegetable oil",
        "chicken, chicken thighs",
        "red onion, onion",
        "white sugar, brown sugar",
        "salted butter, unsalted butter",
        "milk, whole milk",
        "vinegar, red wine vinegar",
        "stock, vegetable stock"
    })
    void covers(String have, String wanted) {
        assertThat(FOODS.covers(id(have))).contains(id(have), id(wanted));
    }

    @ParameterizedTest(name = "{0} does not cover {1}")
    @CsvSource({
        "cheese, blue cheese",
        "cheddar, feta",
        "cream cheese, cheese",
        "flour, almond flour",
        "almond flour, flour",
        "coconut milk, milk",
        "buttermilk, milk",
        "condensed milk, milk",
        "peanut butter, butter",
        "chicken stock, chicken",
        "chicken livers, chicken",
        "egg yolk, eggs",
        "lemon juice, lemon",
        "pasta, gluten-free pasta",
        "pasta, ravioli",
        "sesame oil, oil",
        "spring onion, onion",
        "vegetables, carrots",
        "salmon, cod"
    })
    void doesNotCover(String have, String wanted) {
        assertThat(FOODS.covers(id(have))).doesNotContain(id(wanted));
    }

    @Test
    void anUnknownFoodCoversOnlyItself() {
        assertThat(FOODS.covers("moon dust")).containsExactly("moon dust");
    }

    private static String id(String name) {
        return FOODS.named(name).orElseThrow().id();
    }
}
