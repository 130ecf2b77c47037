package dev.potluck.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads a schema.org recipe from the attributes of a page: microdata, or the RDFa that mirrors it. */
final class Microdata {
    private final Element recipe;

    private Microdata(Element recipe) {
        this.recipe = recipe;
    }

    static Optional<Clipping> read(Document page) {
        return Optional.ofNullable(page.selectFirst("[itemtype~=(?i)/recipe/?$], [typeof~=(?i)recipe$]"))
                .map(recipe -> new Microdata(recipe).clip());
    }

    private Clipping clip() {
        int total = Figures.minutes(text("totalTime"));
        List<Element> ingredients = own("recipeIngredient", "ingredients", "ingredient");
        return new Clipping(
                text("name"),
                ingredients.size() == 1
                        ? lines(ingredients.get(0))
                        : ingredients.stream()
                                .map(element -> String.join(" ", lines(element)))
                                .filter(line -> !line.isEmpty())
                                .toList(),
                own("recipeInstructions", "instructions", "step").stream()
                        .flatMap(element -> lines(element).stream())
                        .toList(),
                total > 0 ? total : Figures.minutes(text("prepTime")) + Figures.minutes(text("cookTime")),
                Figures.servings(text("recipeYield")),
                text("recipeCategory"),
                text("recipeCuisine"),
                "");
    }

    private String text(String property) {
        return own(property).stream()
                .flatMap(element -> lines(element).stream())
                .findFirst()
                .orElse("");
    }

    /** The recipe's own properties, and not those of its author or its reviews. */
    private List<Element> own(String... names) {
        String named = "(?i)(^|[\\s:])(" + String.join("|", names) + ")(\\s|$)";
        return recipe.select("[itemprop~=" + named + "], [property~=" + named + "]").stream()
                .filter(element -> recipe.equals(scopeOf(element)))
                .toList();
    }

    private static @Nullable Element scopeOf(Element property) {
        Element scope = property.parent();
        while (scope != null && !scope.hasAttr("itemtype") && !scope.hasAttr("typeof")) {
            scope = scope.parent();
        }
        return scope;
    }

    private static List<String> lines(Element element) {
        return Stream.of("content", "datetime")
                .filter(element::hasAttr)
                .findFirst()
                .map(attribute -> Markup.lines(element.attr(attribute)))
                .orElseGet(() -> Markup.lines(element));
    }
}
