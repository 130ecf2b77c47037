package dev.potluck.understanding.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Item;
import dev.potluck.understanding.lines.FoodList.Certainty;
import dev.potluck.understanding.lines.FoodList.Entry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IngredientReaderTest {
    static final IngredientReader READER = new IngredientReader(Catalogue.builtIn());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 grams ground almonds                | ground almonds     | 20    | g
            3½ tbsp malt vinegar                   | malt vinegar       | 3.5   | tbsp
            1/3 cup oats                           | oats               | 0.333 | cup
            1/8 tsp salt                           | salt               | 0.125 | tsp
            1-1/2 cups milk                        | milk               | 1.5   | cup
            cream 0,25 l                           | cream              | 0.25  | l
            cream 1/4 l                            | cream              | 0.25  | l
            1,500 g flour                          | flour              | 1500  | g
            33 cl cider                            | cider              | 330   | ml
            3 bay leaves                           | bay leaves         | 3     |
            500g 00 flour                          | 00 flour           | 500   | g
            1 tsp 5 spice powder                   | 5 spice powder     | 1     | tsp
            3-4 shallots                           | shallots           | 3     |
            2 to 3 tablespoons capers              | capers             | 2     | tbsp
            2 400g tins of tomatoes                | tomatoes           | 2     | tin
            2 x 150g/5oz trout fillets             | trout fillets      | 2     |
            1 (14 oz) can chickpeas                | chickpeas          | 1     | can
            6large eggs                            | eggs               | 6     |
            150g/5oz barley                        | barley             | 150   | g
            1 lb 4 oz beef                         | beef               | 1.25  | lb
            2 fl. oz. gin                          | gin                | 2     | floz
            1 T. sugar                             | sugar              | 1     | tbsp
            1 t sugar                              | sugar              | 1     | tsp
            half a dozen eggs                      | eggs               | 6     |
            a couple of limes                      | limes              | 2     |
            two hundred and fifty grams of butter  | butter             | 250   | g
            a cup and a half of rice               | rice               | 1.5   | cup
            three quarters of a pint of milk       | milk               | 0.75  | pint
            eggs x6                                | eggs               | 6     |
            leeks (2)                              | leeks              | 2     |
            bacon: 250g                            | bacon              | 250   | g
            4 cloves                               | cloves             | 4     |
            3 peeled cloves garlic                 | garlic             | 3     | clove
            5 garlic cloves                        | garlic             | 5     | clove
            2 cod heads                            | cod heads          | 2     |
            juice of 2 limes                       | limes              | 2     |
            1 cup 2% milk                          | 2% milk            | 1     | cup
            """)
    void readsAmounts(String line, String name, double quantity, String unit) {
        Item item = only(line);
        assertThat(item.name()).isEqualTo(name);
        assertThat(item.amount().quantity()).isCloseTo(quantity, within(0.001));
        assertThat(item.amount().unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"five spice powder", "7up", "00 flour", "half and half"})
    void partOfANameIsNoAmount(String name) {
        Item item = only(name);
        assertThat(item.name()).isEqualTo(name);
        assertThat(item.food()).isNotNull();
        assertThat(item.amount()).isNull();
    }

    @Test
    void anUncountedPluralHasNoAmount() {
        assertThat(only("a few sprigs of thyme")).isEqualTo(new Item("thyme", "thyme", null));
    }

    @Test
    void thirdsAndEighthsSurviveScalingAndPrinting() {
        assertThat(only("1/3 cup oats").amount().times(2).print()).isEqualTo("⅔ cup");
        assertThat(only("1/8 tsp salt").amount().times(3).print()).isEqualTo("⅜ tsp");
    }

    @Test
    void singularAndPluralAreOneFood() {
        assertThat(only("4 lemon").key()).isEqualTo(only("4 lemons").key());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 sprigs rosemary, leaves only, finely chopped       | rosemary
            2 skinless, boneless chicken thighs                  | skinless boneless chicken thighs
            1 cup peeled, seeded and chopped cucumber            | cucumber
            2 limes, zest and juice                              | limes
            6 eggs, yolks and whites separated                   | eggs
            1 egg yolk mixed with 1 tbsp milk                    | egg yolk
            50 g butter, plus extra for the tin                  | butter
            500 g white fish, such as cod, hake or pollock       | white fish
            2 tbsp parsley, basil or mint                        | parsley
            port or madeira                                      | port
            1 cup chicken or vegetable stock                     | chicken stock
            2 tbsp butter or olive oil                           | butter
            1 cup fresh or frozen peas                           | fresh peas
            2 tbsp heather honey                                 | heather honey
            3 crisp eating apples                                | crisp eating apples
            2 tbsp cumin seeds, 1 tbsp soaked in water           | cumin seeds
            4 sardines in oil, drained                           | sardines in oil
            1 tbsp tamarind (imli)                               | tamarind (imli)
            leg of lamb                                          | leg of lamb
            salt and vinegar crisps                              | salt and vinegar crisps
            250 ml non-UHT milk                                  | non-UHT milk
            """)
    void aRecipeLineIsOneItem(String line, String name) {
        assertThat(only(line).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eggs, milk and 2 onions                   | eggs; milk; 2 onions
            eggs milk butter                          | eggs; milk; butter
            eggs rice pasta oil                       | eggs; rice; pasta; oil
            chicken breast rice soy sauce             | chicken breast; rice; soy sauce
            2 eggs 3 onions 1 l milk                  | 2 eggs; 3 onions; 1 l milk
            eggs 6 milk 2l                            | 6 eggs; 2 l milk
            2 onions, chopped, 3 carrots, diced       | 2 onions; 3 carrots
            500g pasta, tomatoes, basil or parsley    | 500 g pasta; tomatoes; basil
            2 apples, juice, milk                     | 2 apples; juice; milk
            red, yellow and green peppers             | red peppers; yellow peppers; green peppers
            tea, red and white onions                 | tea; red onions; white onions
            1) pasta 2) garlic 3) 2 leeks             | pasta; garlic; 2 leeks
            eggs/milk/butter                          | eggs; milk; butter
            Dairy: milk, cheese                       | milk; cheese
            🥕🥔🧅                                    | carrots; potatoes; onions
            🥚 eggs 🥛 milk 🎉 rice                    | eggs; milk; rice
            crème fraîche & JALAPEÑOS                 | crème fraîche; jalapeños
            eggs but no milk                          | eggs
            pasta with pesto                          | pasta; pesto
            """)
    void readsLists(String text, String items) {
        assertThat(READER.read(text)).map(Item::print).containsExactly(items.split("; "));
    }

    @Test
    void readsEveryKindOfBullet() {
        assertThat(READER.read("1. eggs\n- milk\r\n* rice\n• tea\n[x] jam\n☐ ham\nb) peas"))
                .map(Item::print)
                .containsExactly("eggs", "milk", "rice", "tea", "jam", "ham", "peas");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 tins of tomatoes       | canned tomatoes
            milk (oat)               | oat milk
            smoked Spanish paprika   | smoked paprika
            1 cup beef or lamb stock | beef stock
            walnut halves            | walnuts
            pepper                   | black pepper
            peppers                  | bell peppers
            """)
    void findsTheFoodThatIsMeant(String text, String meant) {
        assertThat(only(text).food())
                .isEqualTo(Catalogue.builtIn().named(meant).orElseThrow().id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 cup quinoa milk", "200 g gluten-free orzo"})
    void anImitationIsNotThePlainFood(String line) {
        assertThat(only(line).food()).isNotIn("milk", "orzo");
    }

    @ParameterizedTest
    @CsvSource({
        "brocoli, broccoli",
        "chiken brest, chicken breast",
        "mlik, milk",
        "buter, butter",
        "egs, eggs",
        "avacado, avocado",
        "tomatos, tomatoes"
    })
    void mendsTypos(String typed, String meant) {
        assertThat(list(typed).entries())
                .extracting(entry -> entry.item().name(), Entry::certainty)
                .containsExactly(tuple(meant, Certainty.MENDED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"button", "beach", "dinner", "silk", "salon", "beacon", "china", "fishy", "dipping", "funnel"})
    void neverMendsARealWord(String word) {
        assertThat(READER.terms(word)).singleElement().satisfies(term -> {
            assertThat(term.text()).isEqualTo(word);
            assertThat(term.food()).isNull();
        });
    }

    @Test
    void neverMendsARealFood() {
        assertThat(Catalogue.builtIn().all().stream().flatMap(food -> food.names().stream()))
                .filteredOn(name -> READER.terms(name).stream().anyMatch(Term::mended))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"an apple watch", "a headache", "two kids and no time", "a meeting tomorrow"})
    void everydayThingsAreNoFoodList(String text) {
        assertThat(list(text).plainlyFood()).isFalse();
        assertThat(list(text).items()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"eggs, zorblax and milk", "eggs zorblax milk"})
    void keepsAnUnknownWordAmongFoods(String text) {
        assertThat(list(text).plainlyFood()).isTrue();
        assertThat(list(text).items()).hasSize(3).contains(new Item("zorblax", null, null));
    }

    @Test
    void reportsFoodsThatMadeNoItem() {
        assertThat(list("port or madeira, eggs but no milk").skipped()).containsExactly("madeira", "milk");
    }

    @Test
    void mentionsKeepTheirPlaceInTheText() {
        String text = "Do I have sun-dried tomatoes or 🥕?";
        List<Token> tokens = Tokenizer.tokenize(text);
        assertThat(READER.mentions(tokens, 1, tokens.size()))
                .map(mention -> text.substring(
                        tokens.get(mention.from()).start(),
                        tokens.get(mention.to() - 1).end()))
                .containsExactly("sun-dried tomatoes", "🥕");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 chilli (optional)                | true  | false
            parsley, to garnish                | false | true
            50 g parmesan, plus more to serve  | false | false
            salt and pepper                    | false | false
            """)
    void tellsOptionalLinesAndGarnishes(String text, boolean optional, boolean garnish) {
        RecipeLine line = READER.line(text).orElseThrow();
        assertThat(line.optional()).isEqualTo(optional);
        assertThat(line.garnish()).isEqualTo(garnish);
    }

    @Test
    void aLineThatNamesNothingIsEmpty() {
        assertThat(READER.line(" - ")).isEmpty();
    }

    @Test
    void readsUpToTheLimitAndRefusesMore() {
        String full = "egg,".repeat(IngredientReader.MAX_CHARACTERS / 4);
        assertThat(READER.read(full)).hasSize(IngredientReader.MAX_CHARACTERS / 4);
        assertThatThrownBy(() -> READER.read(full + "x"))
                .isInstanceOf(TextTooLongException.class)
                .hasMessageContaining("20000");
    }

    private static Item only(String text) {
        List<Item> items = READER.read(text);
        assertThat(items).hasSize(1);
        return items.get(0);
    }

    private static FoodList list(String text) {
        List<Token> tokens = Tokenizer.tokenize(text);
        return READER.list(tokens, 0, tokens.size());
    }
}
