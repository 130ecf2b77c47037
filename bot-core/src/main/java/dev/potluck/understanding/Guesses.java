package dev.potluck.understanding;

import dev.potluck.food.Item;
import dev.potluck.understanding.phrases.Phrase;
import java.util.List;
import java.util.Optional;

/** The last rules of guesses.txt, which go by one telling word and the foods named. None of them stores anything. */
final class Guesses {
    private static final Phrase ELSEWHERE = English.phrase("elsewhere");
    private static final Phrase REQUEST = English.phrase("request-cue");
    private static final Phrase ASKS = English.phrase("asks");
    private static final Phrase NO_REPORT = English.phrase("no-report");
    private static final Phrase ASKING = English.phrase("asking");
    private static final Phrase KEEPING = English.phrase("keeping-cue");
    private static final Phrase DISH = English.phrase("dish");
    private static final Phrase DISH_EDGE = English.phrase("dish-edge");

    private Guesses() {}

    static void addTo(Meanings meanings, WishReader wishes) {
        meanings.one(
                "guess.shelf-life",
                match -> isAsked(match) || match.clause().opensWith(KEEPING)
                        ? QuestionMeanings.ofFood(match)
                        : Optional.empty());
        meanings.one("guess.substitute", match -> isAsked(match) ? substitute(match) : Optional.empty());
        meanings.one("guess.recipe", match -> isAsked(match) ? recipe(match) : Optional.empty());
        meanings.one(
                "guess.suggest",
                match -> isAsked(match)
                        ? Optional.of(new Intent.Suggest(wishes.anywhere(match.clause())))
                        : Optional.empty());
        meanings.one("guess.foods", Guesses::foods);
    }

    private static Optional<Intent> foods(Match match) {
        Clause clause = match.clause();
        List<Item> foods = match.foods().mentioned(clause).known();
        boolean report = !isAsked(match) && !match.scene().says(ELSEWHERE) && !clause.hasOutsideNames(NO_REPORT);
        return report && foods.size() > 1 ? Optional.of(new Intent.MaybeFoods(foods)) : Optional.empty();
    }

    private static boolean isAsked(Match match) {
        Clause clause = match.clause();
        boolean asked =
                clause.opensWith(ASKS) || clause.has(REQUEST) || clause.follows(ASKING) || clause.endsInQuestionMark();
        return asked && !match.scene().says(ELSEWHERE);
    }

    /** In most wordings the food that is lacking comes after the telling word. */
    private static Optional<Intent> substitute(Match match) {
        List<Item> before = match.foods().mentioned(match.before("cue")).known();
        List<Item> after = match.foods().mentioned(match.after("cue")).known();
        if (after.isEmpty()) {
            return before.stream().findFirst().map(original -> new Intent.Substitute(original, null));
        }
        Item original = after.get(after.size() - 1);
        Item replacement = before.isEmpty() ? after.get(0) : before.get(0);
        return Optional.of(new Intent.Substitute(original, replacement.equals(original) ? null : replacement));
    }

    /** The dish is the first food named, with the words on either side that belong to it. */
    private static Optional<Intent> recipe(Match match) {
        Clause clause = match.clause();
        int from = 0;
        while (from < clause.size() && clause.foodAt(from) == null && !DISH.startsAt(clause.words(), from)) {
            from++;
        }
        if (from == clause.size()) {
            return Optional.empty();
        }
        int to = from + 1;
        while (from > 0 && belongsToDish(clause, from - 1)) {
            from--;
        }
        while (to < clause.size() && belongsToDish(clause, to)) {
            to++;
        }
        return Optional.of(new Intent.FindRecipe(clause.part(from, to).text(), Wishes.NONE));
    }

    private static boolean belongsToDish(Clause clause, int at) {
        return clause.inLongName(at) || !DISH_EDGE.startsAt(clause.words(), at);
    }
}
