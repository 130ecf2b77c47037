package dev.potluck.food;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemTest {
    @ParameterizedTest
    @CsvSource({
        "egg, 3, , 3 eggs",
        "eggs, 1, , 1 egg",
        "onions, 0.5, , ½ onion",
        "Bay Leaf, 2, , 2 Bay Leaves",
        "jalapeño, 2, , 2 jalapeños",
        "leg of lamb, 2, , 2 legs of lamb",
        "star anise, 2, , 2 star anise",
        "🥚, 2, , 2 🥚",
        "flour, 250, g, 250 g flour",
        "tomatoes, 2, can, 2 cans tomatoes",
        "eggs, , , eggs"
    })
    void printsTheRightNumber(String name, Double quantity, String unit, String printed) {
        Amount amount = quantity == null ? null : new Amount(quantity, unit);

        assertThat(new Item(name, null, amount).print()).isEqualTo(printed);
    }

    @Test
    void theKeyIsTheIdOrElseTheSingularName() {
        assertThat(new Item("courgettes", "zucchini", null).key()).isEqualTo("zucchini");
        assertThat(new Item("Grandma’s Rusks", null, null).key()).isEqualTo("grandma rusk");
    }
}
