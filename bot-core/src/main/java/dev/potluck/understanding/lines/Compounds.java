package dev.potluck.understanding.lines;

import dev.potluck.food.Amount;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.food.Names;
import dev.potluck.food.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether two nouns side by side are one name ("lavender honey") or two items ("milk butter"). */
final class Compounds {
    /** Recipes measure in these, and a recipe line holds one food. */
    private static final Set<String> RECIPE_UNITS = Set.of("tsp", "tbsp", "cup", "floz", "oz", "pinch", "dash");

    private static final Set<String> STAPLES = Set.of(
            "rice", "pasta", "bread", "milk", "egg", "butter", "flour", "salt", "pepper", "sugar", "tea", "coffee",
            "cheese", "onion", "potato", "tomato", "chicken", "beef", "bacon", "ham", "oil", "lemon");

    private final Catalogue catalogue;

    Compounds(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /**
     * Whether the second noun goes on with the name of the first.
     *
     * @param foods how many foods their segment names
     */
    boolean joins(Term first, Term second, @Nullable Amount amount, int foods) {
        boolean adjacent = first.to() == second.from();
        if (second.link() != Term.Link.NONE || (second.sense().followsFood() && second.food() == null)) {
            return true;
        }
        if (first.isEmoji() || second.isEmoji()) {
            return adjacent && (related(first.food(), second.food()) || isPictured(first, second));
        }
        boolean measured = amount != null && amount.unit() != null;
        boolean recipeLine = amount != null && amount.unit() != null && RECIPE_UNITS.contains(amount.unit());
        Food before = first.food();
        Food after = second.food();
        if (recipeLine || (before == null && first.sense().followsFood() && measured)) {
            return true;
        }
        if (before == null && first.sense().followsFood()) {
            return foods < 2;
        }
        if (before == null || after == null) {
            boolean stray = first.is(Role.UNKNOWN) || second.is(Role.UNKNOWN);
            boolean inList = foods > 1 || (before != null && first.plural());
            return measured || !stray || !inList || (before == null && after == null);
        }
        if (adjacent && !before.equals(after) && (catalogue.isA(before, after) || catalogue.isA(after, before))) {
            return amount != null || catalogue.isA(before, after);
        }
        if (first.plural()) {
            return measured && second.isPart();
        }
        if (adjacent && second.sense().followsFood()) {
            return second.sense() != Role.DISH || amount != null || foods <= 2;
        }
        boolean staples = before.is(Trait.COMMON) && after.is(Trait.COMMON);
        boolean dish = Vocabulary.roleOf(lastWord(second.key())).followsFood();
        return amount != null && (dish || !staples) && foods <= (measured ? 3 : 2);
    }

    /** "🥛 oat milk". */
    private static boolean isPictured(Term first, Term second) {
        return lastWord(Names.key(first.text())).equals(lastWord(Names.key(second.text())));
    }

    /** The terms of a run of foods with nothing between them, where "rice pasta" is likelier two foods than one. */
    List<Term> apart(List<Term> run) {
        List<Term> terms = new ArrayList<>();
        for (Term term : run) {
            String[] words = term.text().split(" ", -1);
            Food whole = term.food();
            boolean rare = whole != null && words.length == 2 && !whole.is(Trait.COMMON);
            Food first = rare ? catalogue.named(words[0]).orElse(null) : null;
            Food second = rare ? catalogue.named(words[1]).orElse(null) : null;
            if (first != null && second != null && STAPLES.containsAll(List.of(term.key().split(" ", -1)))) {
                terms.add(term.word(words[0], first, term.from()));
                terms.add(term.word(words[1], second, term.from() + 1));
            } else {
                terms.add(term);
            }
        }
        return terms;
    }

    /** Whether "zest" or "juice" after it is said of it. */
    boolean isCitrus(@Nullable Food food) {
        return food != null && catalogue.isA(food.id(), "citrus");
    }

    /** Whether one food is the other, a kind of it or made from it. */
    boolean related(@Nullable Food one, @Nullable Food other) {
        return one != null && other != null && (catalogue.contains(one, other) || catalogue.contains(other, one));
    }

    boolean isKind(@Nullable Food kind, @Nullable Food of) {
        return kind != null && of != null && !kind.equals(of) && catalogue.isA(kind, of);
    }

    /** Whether the first of "chicken or vegetable stock" lacks the last word of the second. */
    boolean sharesHead(Term first, Term second, String head) {
        Food alternative = second.food();
        Food whole = catalogue.named(first.text() + " " + head).orElse(null);
        if (first.plural() || Vocabulary.roleOf(lastWord(first.key())).followsFood()) {
            return false;
        }
        if (whole != null && !whole.equals(first.food())) {
            Food kind = catalogue.named(head).orElse(null);
            boolean siblings = alternative != null
                    && whole.parent() != null
                    && whole.parent().equals(alternative.parent());
            return siblings || kind == null || catalogue.isA(whole, kind) || second.isPart();
        }
        return first.food() == null;
    }

    static String lastWord(String words) {
        return words.substring(Math.max(words.lastIndexOf(' '), words.lastIndexOf('-')) + 1);
    }
}
