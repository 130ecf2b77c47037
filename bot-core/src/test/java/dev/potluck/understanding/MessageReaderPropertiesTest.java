package dev.potluck.understanding;

import static dev.potluck.understanding.Sentences.READER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.food.Item;
import dev.potluck.understanding.Sentences.Row;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MessageReaderPropertiesTest {
    private static final List<String> MESSAGES =
            Sentences.understood().stream().map(Row::message).toList();

    @Property(seed = "11", tries = 500)
    void anyTextGetsAReading(@ForAll String text) {
        assertThat(READER.read(text).intents()).isNotEmpty();
        assertThat(READER.foods(text)).doesNotContainNull();
    }

    @Property(seed = "12", tries = 2000)
    void piecesOfSentencesInAnyOrderGetAReading(@ForAll("jumbles") String text) {
        assertThat(READER.read(text).intents()).isNotEmpty();
        assertThat(READER.foods(text)).doesNotContainNull();
    }

    @Property(seed = "13", tries = 1000)
    void caseAndSpacingChangeNothing(@ForAll("messages") String message, @ForAll("spaces") String space) {
        String shouted = space + message.toUpperCase(Locale.ROOT).replace(" ", space) + space;

        assertThat(Shorthand.of(READER.read(shouted)))
                .as(shouted)
                .isEqualToIgnoringCase(Shorthand.of(READER.read(message)));
    }

    @Property(seed = "14", tries = 300)
    void noFoodOfAListIsLost(
            @ForAll("foods") List<String> foods,
            @ForAll("openings") String opening,
            @ForAll("separators") String separator) {
        String message = opening + String.join(separator, foods);

        assertThat(READER.read(message).intents())
                .as(message)
                .singleElement()
                .isInstanceOfSatisfying(
                        Intent.PantryAdd.class,
                        add -> assertThat(add.items()).extracting(Item::name).isEqualTo(foods));
    }

    @Provide
    Arbitrary<String> messages() {
        // A link or a pasted recipe is handed on as typed.
        return Arbitraries.of(MESSAGES)
                .filter(message -> !READER.read(message).intents().get(0).name().equals("recipe.import"));
    }

    @Provide
    Arbitrary<String> jumbles() {
        Arbitrary<String> piece = Arbitraries.of(MESSAGES).flatMap(message -> {
            List<String> words = List.of(message.split(" "));
            return Arbitraries.integers()
                    .between(0, words.size())
                    .tuple2()
                    .map(cut -> words.subList(Math.min(cut.get1(), cut.get2()), Math.max(cut.get1(), cut.get2())))
                    .map(part -> String.join(" ", part));
        });
        return piece.list().ofMaxSize(4).map(pieces -> String.join(" ", pieces));
    }

    @Provide
    Arbitrary<String> spaces() {
        return Arbitraries.of(" ", "  ", "\t", "\u00a0");
    }

    @Provide
    Arbitrary<List<String>> foods() {
        return Arbitraries.of("eggs", "leeks", "soy sauce", "half and half", "tofu", "hot dogs", "quinoa", "carrots")
                .list()
                .uniqueElements()
                .ofMinSize(1)
                .ofMaxSize(6);
    }

    @Provide
    Arbitrary<String> openings() {
        return Arbitraries.of("", "I have ", "we've got ", "um so there's ", "just bought ", "in the fridge: ");
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of(", ", " and ", "\n", "; ", " ", " + ", ", uh, ", " and also some ", ". ");
    }
}
