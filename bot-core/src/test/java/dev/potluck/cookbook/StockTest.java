package dev.potluck.cookbook;

import static dev.potluck.cookbook.Kitchen.dish;
import static dev.potluck.cookbook.Kitchen.item;
import static dev.potluck.cookbook.Kitchen.stock;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockTest {
    @ParameterizedTest
    @CsvSource({
        "cheddar, cheese, true",
        "eggs, egg yolks, true",
        "penne, spaghetti, true",
        "coconut milk, milk, false",
        "rice, sesame oil, false",
        "Zorb Berries, zorb berry, true",
        "zorb berries, zorb jam, false"
    })
    void oneFoodCoversAnother(String have, String wanted, boolean covered) {
        assertThat(stock(have).has(item(wanted))).isEqualTo(covered);
    }

    @Test
    void staplesCanBeSwitchedOffButWaterCannot() {
        Recipe seasoned = dish("Broth", "water, salt, black pepper, olive oil");

        assertThat(stock("").missing(seasoned)).isEmpty();
        assertThat(new Stock(Kitchen.CATALOGUE, List.of(item("salt")), false).missing(seasoned))
                .extracting(Ingredient::text)
                .containsExactly("black pepper", "olive oil");
    }

    @Test
    void aGarnishIsNeitherInStockNorMissing() {
        Recipe omelette = dish("Omelette", "eggs, chives?");

        assertThat(stock("eggs").missing(omelette)).isEmpty();
        assertThat(stock("eggs").has(omelette.ingredients().get(1))).isFalse();
    }
}
