package dev.potluck.understanding;

import dev.potluck.food.Amount;
import dev.potluck.food.Item;
import dev.potluck.food.UnitSystem;
import dev.potluck.understanding.lines.IngredientReader;
import dev.potluck.understanding.lines.Token;
import dev.potluck.understanding.phrases.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules of screen.txt. */
final class ScreenMeanings {
    private static final Table FACTOR = English.table("factor");
    private static final Table UNITS = English.table("units");
    private static final Table SCALE = English.table("scale");
    private static final Table MEASURE = English.table("measure");
    private static final String WATER = "water";

    /** A larger number on its own is more likely an amount or a year than a choice. */
    private static final int MOST_ON_SCREEN = 20;

    private ScreenMeanings() {}

    static void addTo(Meanings meanings, IngredientReader ingredients) {
        meanings.one(
                "recipe.pick",
                match -> Numbers.position(match.words("which"))
                        .filter(position -> position <= MOST_ON_SCREEN)
                        .map(Intent.Pick::new));
        meanings.always("suggest.more", new Intent.MoreIdeas());
        meanings.one("recipe.save", match -> onRecipe(match, Intent.Save::new));
        meanings.one("recipe.unsave", match -> onRecipe(match, Intent.Unsave::new));
        meanings.one("recipe.cooked", match -> onRecipe(match, Intent.Cooked::new));
        meanings.one("list.add-missing", match -> onRecipe(match, Intent.ListAddMissing::new));
        meanings.always("recipe.favourites", new Intent.Favourites());
        meanings.always("recipe.history", new Intent.History());
        meanings.one(
                "recipe.search",
                match ->
                        Optional.of(new Intent.SearchRecipes(match.slot("query").text())));
        meanings.one(
                "recipe.scale",
                match -> Numbers.positive(match.words("servings")).map(Intent.Scale::new));
        meanings.one(
                "recipe.scale-by",
                match -> FACTOR.find(match.words("factor"))
                        .map(factor -> new Intent.ScaleBy(Double.parseDouble(factor))));
        meanings.one(
                "recipe.convert",
                match -> UNITS.find(match.words("units"))
                        .map(units -> new Intent.ConvertRecipe(UnitSystem.valueOf(units))));
        meanings.one("convert.temperature", ScreenMeanings::temperature);
        meanings.one("convert.amount", match -> amount(match, ingredients));
    }

    private static Optional<Intent> onRecipe(Match match, Function<@Nullable Integer, Intent> intent) {
        return Optional.of(intent.apply(Numbers.position(match.words("which")).orElse(null)));
    }

    private static Optional<Intent> temperature(Match match) {
        boolean toCelsius = SCALE.find(match.words("scale")).equals(Optional.of("CELSIUS"));
        return Numbers.first(match.words("degrees")).map(degrees -> new Intent.ConvertTemperature(degrees, toCelsius));
    }

    /** Amounts are read beside a food, so one that stands alone is read as so much water. */
    private static Optional<Intent> amount(Match match, IngredientReader ingredients) {
        Clause said = match.slot("amount");
        List<Token> tokens = new ArrayList<>(said.tokens());
        if (!said.namesFood()) {
            int start = tokens.get(tokens.size() - 1).end() + 1;
            tokens.add(new Token(Token.Kind.WORD, WATER, WATER, start, start + WATER.length()));
        }
        Optional<Amount> amount = ingredients.list(tokens, 0, tokens.size()).items().stream()
                .findFirst()
                .map(Item::amount)
                .filter(Amount::isMeasured);
        return MEASURE.find(match.words("unit"))
                .flatMap(unit -> amount.map(from -> new Intent.ConvertAmount(from, unit)));
    }
}
