package dev.potluck.understanding;

import dev.potluck.food.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** The tables in {@code sentences/}: a message a line, with {@code \n} for a line break, and what it must give. */
final class Sentences {
    static final MessageReader READER = new MessageReader(Catalogue.builtIn());
    private static final String ARROW = " => ";

    record Row(String message, String expected) {}

    private Sentences() {}

    static List<Row> understood() {
        return Stream.of("pantry", "shopping", "recipes", "preferences", "questions", "chat")
                .flatMap(name -> table(name).stream())
                .toList();
    }

    static List<Row> table(String name) {
        try (InputStream file = Sentences.class.getResourceAsStream("/sentences/" + name + ".txt")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(ARROW, 2))
                    .map(cells -> new Row(cells[0].replace("\\n", "\n"), cells.length > 1 ? cells[1] : ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
