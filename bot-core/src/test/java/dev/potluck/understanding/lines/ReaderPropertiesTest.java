package dev.potluck.understanding.lines;

import static dev.potluck.understanding.lines.IngredientReaderTest.READER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.potluck.food.Amount;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.food.Item;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ReaderPropertiesTest {
    private static final String PIECES =
            "2|1/2|0|1/0|½|1,5|.5|99999999999|٣|x|%|a|half|dozen|and|or|of|with|plus|no|from|in"
                    + "|for|such as|free|red|fresh|chopped|only|large|cup|g|fl|can|cloves|juice|zest|sauce|eggs|milk|olive oil"
                    + "|green peppers|chiken|zorblax|watch|is|,|:|.|(|)|/|-|*|'|\n|🥕|🎉|";

    @Property(seed = "41", tries = 4000)
    void neverThrowsAndNeverGivesABlankName(@ForAll("jumbles") String text) {
        assertThat(READER.read(text))
                .allSatisfy(item -> assertThat(item.print()).isNotBlank());
        READER.line(text).ifPresent(line -> assertThat(line.item().name()).isNotBlank());
    }

    @Property(seed = "42", tries = 500)
    void tokensAreInOrderAndHoldTheirText(@ForAll("jumbles") String text) {
        int end = 0;
        for (Token token : Tokenizer.tokenize(text)) {
            assertThat(token.start()).isGreaterThanOrEqualTo(end);
            assertThat(token.text()).isEqualTo(text.substring(token.start(), token.end()));
            end = token.end();
        }
    }

    @Property(seed = "43", tries = 1000)
    void caseSpacingSeparatorsAndOrderDoNotChangeTheFoods(
            @ForAll("foods") List<Food> foods, @ForAll("separators") String separator, @ForAll boolean shouted) {
        String text = foods.stream().map(Food::name).collect(Collectors.joining(separator));
        String typed = shouted ? text.toUpperCase(Locale.ROOT).replace(" ", "  ") : text;
        assertThat(READER.read(typed))
                .map(Item::food)
                .containsExactlyElementsOf(foods.stream().map(Food::id).toList());
    }

    @Example
    void everyFoodIsFoundByItsName() {
        assertThat(Catalogue.builtIn().all())
                .filteredOn(food -> !READER.read(food.name()).stream()
                        .map(Item::food)
                        .toList()
                        .equals(List.of(food.id())))
                .isEmpty();
    }

    @Property(seed = "44", tries = 1000)
    void aPrintedAmountReadsBackTheSame(@ForAll("amounts") Amount amount) {
        Item read = READER.read(new Item("tomatoes", "tomato", amount).print()).get(0);
        assertThat(read.amount().unit()).isEqualTo(amount.unit());
        assertThat(read.amount().quantity()).isCloseTo(amount.quantity(), withinPercentage(4));
    }

    @Provide
    Arbitrary<String> jumbles() {
        Arbitrary<String> piece = Arbitraries.of(PIECES.split("\\|", -1));
        Arbitrary<String> spaced = Combinators.combine(piece, Arbitraries.of(" ", " ", " ", "", "-"))
                .as(String::concat);
        return Arbitraries.oneOf(
                spaced.list().ofMaxSize(14).map(pieces -> String.join("", pieces)),
                Arbitraries.strings().all().ofMaxLength(40));
    }

    /** Leaves out words such as "seeds" and "greens", which after another food are read as a note on it. */
    @Provide
    Arbitrary<List<Food>> foods() {
        List<Food> foods = Catalogue.builtIn().all().stream()
                .filter(food -> !READER.terms(food.name()).get(0).isPart())
                .toList();
        return Arbitraries.of(foods).list().ofMinSize(1).ofMaxSize(6);
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of(",", ", ", " ,  ", "; ", "\n", "\r\n- ", " • ", ", and ", " + ");
    }

    @Provide
    Arbitrary<Amount> amounts() {
        Arbitrary<Double> quantity = Combinators.combine(
                        Arbitraries.integers().between(1, 2000), Arbitraries.of(1, 2, 3, 4, 8, 10))
                .as((above, below) -> (double) above / below);
        Arbitrary<String> unit = Arbitraries.of(
                        "g kg ml l tsp tbsp cup oz floz lb pint quart gallon can box bunch pinch slice cm".split(" "))
                .injectNull(0.1);
        return Combinators.combine(quantity, unit).as(Amount::new);
    }
}
