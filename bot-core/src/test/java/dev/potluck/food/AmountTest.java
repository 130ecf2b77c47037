package dev.potluck.food;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountTest {
    @ParameterizedTest
    @CsvSource({
        "1.5, cup, 1½ cups",
        "1, cup, 1 cup",
        "0.333, cup, ⅓ cup",
        "0.125, tsp, ⅛ tsp",
        "2.6667, tbsp, 2⅔ tbsp",
        "250, g, 250 g",
        "333.333, g, 333 g",
        "0.25, l, 0.25 l",
        "0.004, g, 0.004 g",
        "8, floz, 8 fl oz",
        "1.2, lb, 1.2 lb",
        "3, , 3",
        "2.9999999, , 3",
        "2, pinch, 2 pinches",
        "2, loaf, 2 loaves",
        "0.5, can, ½ can"
    })
    void printsAsACookWrites(double quantity, String unit, String printed) {
        assertThat(new Amount(quantity, unit).print()).isEqualTo(printed);
    }

    @Test
    void thirdsAndEighthsSurviveScaling() {
        assertThat(new Amount(1 / 3.0, "cup").times(2).print()).isEqualTo("⅔ cup");
        assertThat(new Amount(1 / 3.0, "cup").times(3).print()).isEqualTo("1 cup");
        assertThat(new Amount(0.125, "tsp").times(3).print()).isEqualTo("⅜ tsp");
    }

    @Test
    void addsInTheFirstUnit() {
        assertThat(new Amount(1, "kg").plus(new Amount(500, "g"))).contains(new Amount(1.5, "kg"));
        assertThat(new Amount(2, null).plus(new Amount(3, null))).contains(new Amount(5, null));
        assertThat(new Amount(1, "cup").plus(new Amount(4, "tbsp")).map(Amount::print))
                .contains("1¼ cups");
    }

    @Test
    void unitsOfDifferentKindsDoNotAdd() {
        assertThat(new Amount(100, "g").plus(new Amount(1, "cup"))).isEmpty();
        assertThat(new Amount(2, null).plus(new Amount(1, "can"))).isEmpty();
        assertThat(new Amount(2, "clove").minus(new Amount(1, "bulb"))).isEmpty();
    }

    @Test
    void subtractingStopsAtZero() {
        assertThat(new Amount(1, "l").minus(new Amount(250, "ml"))).contains(new Amount(0.75, "l"));
        assertThat(new Amount(2, null).minus(new Amount(3, null))).contains(new Amount(0, null));
        assertThat(new Amount(1, "tbsp").minus(new Amount(3, "tsp"))).contains(new Amount(0, "tbsp"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, cup, METRIC, 240 ml",
        "1, lb, METRIC, 450 g",
        "3, lb, METRIC, 1.35 kg",
        "4, oz, METRIC, 115 g",
        "1500, g, METRIC, 1.5 kg",
        "0.25, l, METRIC, 250 ml",
        "2, tbsp, METRIC, 2 tbsp",
        "300, ml, US, 1¼ cups",
        "80, ml, US, ⅓ cup",
        "30, ml, US, 2 tbsp",
        "5, ml, US, 1 tsp",
        "4, l, US, 4¼ quarts",
        "225, g, US, 8 oz",
        "1, kg, US, 2¼ lb",
        "1, g, US, ⅛ oz",
        "2, can, US, 2 cans"
    })
    void convertsToWhatCanBeMeasured(double quantity, String unit, UnitSystem system, String result) {
        assertThat(new Amount(quantity, unit).in(system).print()).isEqualTo(result);
    }

    @Test
    void flourIsWeighedOrScooped() {
        Food flour = Catalogue.builtIn().named("bread flour").orElseThrow();

        assertThat(flour.measure(new Amount(2, "cup"), UnitSystem.METRIC).print())
                .isEqualTo("250 g");
        assertThat(flour.measure(new Amount(190, "g"), UnitSystem.US).print()).isEqualTo("1½ cups");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAnImpossibleQuantity(double quantity) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Amount(quantity, "g"));
    }
}
