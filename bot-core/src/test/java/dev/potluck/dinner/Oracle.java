package dev.potluck.dinner;

import dev.potluck.cookbook.Ingredient;
import dev.potluck.cookbook.Recipe;
import dev.potluck.cookbook.Source;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges dishes by a word list of its own, with no use of the bot's catalogue, reader or checks. */
final class Oracle {
    private static final String MEAT = "chicken|beef|pork|bacon|ham|lamb|sausage|chorizo|turkey|duck|lard|gelatine";
    private static final String FISH = "fish|salmon|tuna|cod|anchov(y|ie)|sardine|mackerel|haddock|worcestershire";
    private static final String SHELLFISH = "prawn|shrimp|crab|lobster";
    private static final String MILK =
            "milk|butter|cream|cheese|cheddar|parmesan|feta|mozzarella|yog(h)?urt|ghee|paneer";
    private static final String EGG = "egg|mayonnaise";
    private static final String UNKNOWABLE = "zorblax";
    private static final Pattern LOOKALIKES = Pattern.compile(
            "(coconut|oat|soy|almond) (milk|cream)|(peanut|almond) butter|butter beans?|rice noodles?|kidney beans?");

    /** What a diner says, and the words that must then be in no dish. */
    static final Map<String, String> FORBIDDEN = new TreeMap<>(Map.of(
            "I'm vegan", String.join("|", MEAT, FISH, SHELLFISH, MILK, EGG, "honey"),
            "I'm vegetarian", String.join("|", MEAT, FISH, SHELLFISH),
            "I'm allergic to nuts", "almond|cashew|walnut|hazelnut|pecan|pistachio|marzipan|" + UNKNOWABLE,
            "I'm allergic to peanuts", "peanut|satay|" + UNKNOWABLE,
            "I'm allergic to milk", MILK + "|" + UNKNOWABLE,
            "I'm allergic to eggs", EGG + "|" + UNKNOWABLE,
            "I'm allergic to shellfish", SHELLFISH + "|" + UNKNOWABLE,
            "I'm allergic to gluten", "spaghetti|pasta|couscous|bread|breadcrumb|barley|bulgur|" + UNKNOWABLE,
            "I'm allergic to tomatoes", "tomato(e)?|passata|ketchup|" + UNKNOWABLE,
            "I hate mushrooms", "mushroom"));

    private Oracle() {}

    /** The words in the ingredients, or in the steps of a model's dish, that this diner cannot have. */
    static List<String> offences(Recipe dish, String said) {
        Stream<String> steps = dish.source() == Source.MODEL ? dish.steps().stream() : Stream.of();
        String text = Stream.concat(dish.ingredients().stream().map(Ingredient::text), steps)
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
        String plain = LOOKALIKES
                .matcher(text)
                .replaceAll(found -> found.group().split(" ", 2)[0].replace("butter", ""));
        return Pattern.compile("\\b(" + FORBIDDEN.get(said) + ")s?\\b")
                .matcher(plain)
                .results()
                .map(found -> found.group())
                .toList();
    }
}
