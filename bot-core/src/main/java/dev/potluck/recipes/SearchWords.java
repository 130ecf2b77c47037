package dev.potluck.recipes;

import dev.potluck.cookbook.Recipe;
import dev.potluck.food.Names;
import dev.potluck.storage.Dialect;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The terms of the search index. Each starts with a tag of its owner, so a search reads only that person's entries
 * however large the store is. They hold only letters and digits, so no query can carry an operator.
 */
final class SearchWords {
    /** Where in a recipe a word stands. */
    enum Field {
        TITLE("t"),
        ANYWHERE("a");

        private final String mark;

        Field(String mark) {
            this.mark = mark;
        }
    }

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}]+");
    private static final Set<String> IGNORED = Set.of("a", "an", "and", "the", "with", "of", "in", "my", "recipe");
    private static final int LONGEST_WORD = 30;
    private static final int MOST_ASKED = 8;

    private SearchWords() {}

    /** The title, the ingredients' names, the cuisine and the meals. */
    static String of(String person, Recipe recipe) {
        StringBuilder all = new StringBuilder(recipe.title());
        recipe.ingredients().forEach(line -> all.append(' ').append(line.item().name()));
        recipe.meals().forEach(meal -> all.append(' ').append(meal.name()));
        all.append(' ').append(Objects.requireNonNullElse(recipe.cuisine(), ""));
        return Stream.concat(terms(person, Field.TITLE, recipe.title()), terms(person, Field.ANYWHERE, all.toString()))
                .collect(Collectors.joining(" "));
    }

    /** A query for recipes that have a word beginning with each of these; empty if the text has no words. */
    static String query(String person, Field field, String text, Dialect dialect) {
        boolean sqlite = dialect == Dialect.SQLITE;
        return terms(person, field, text)
                .limit(MOST_ASKED)
                .map(term -> sqlite ? '"' + term + "\"*" : "'" + term + "':*")
                .collect(Collectors.joining(sqlite ? " AND " : " & "));
    }

    private static Stream<String> terms(String person, Field field, String text) {
        String tag = HexFormat.of().toHexDigits(person.hashCode()) + field.mark;
        return WORD.matcher(Names.normalise(text))
                .results()
                .map(word -> Names.singular(word.group()))
                .filter(word -> !IGNORED.contains(word) && word.length() <= LONGEST_WORD)
                .distinct()
                .map(tag::concat);
    }
}
