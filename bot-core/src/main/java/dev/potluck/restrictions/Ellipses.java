package dev.potluck.restrictions;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Diet;
import dev.potluck.food.Food;
import dev.potluck.understanding.lines.Role;
import dev.potluck.understanding.lines.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the foods that a line means without naming them in full. */
final class Ellipses {
    private static final Set<String> USUAL_KIND = CheckWords.list("usual-kind");
    private static final Set<String> CUTS = CheckWords.list("cuts");
    private static final Set<String> STAND_INS = CheckWords.list("stand-ins");

    /** How many terms back the food that a choice or a cut belongs to may stand. */
    private static final int REACH = 8;

    private final Catalogue catalogue;

    Ellipses(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The milk in "oat milk or regular" and the egg noodles in "rice noodles (or egg)", given the last word's place. */
    Optional<Food> laterChoice(List<Term> terms, int at) {
        if (at < 2 || !terms.get(at - 1).is(Role.OR) || goesOn(terms, at)) {
            return Optional.empty();
        }
        Term between = terms.get(at - 2);
        int first = between.is(Role.OPEN) || between.is(Role.COMMA) ? at - 3 : at - 2;
        if (first < 0 || !terms.get(first).is(Role.FOOD)) {
            return Optional.empty();
        }
        String name = terms.get(first).key();
        String noun = name.substring(name.lastIndexOf(' ') + 1);
        String choice = terms.get(at).key();
        if (USUAL_KIND.contains(choice)) {
            return catalogue.named(noun);
        }
        // In "rice flour or almonds" the plural is a food of its own.
        boolean kindOfNoun =
                !noun.equals(name) && (!terms.get(at).plural() || terms.get(at).food() == null);
        return kindOfNoun ? catalogue.named(choice + " " + noun) : Optional.empty();
    }

    /** "Carrots and 2 thighs" does not say of what, nor "coffee substitute" what it is made from. */
    boolean leavesFoodUnsaid(List<Term> terms, int at) {
        Term term = terms.get(at);
        if (at > 0 && terms.get(at - 1).is(Role.FOOD) && !goesOn(terms, at)) {
            boolean nounOfAdjective = term.role().describes() && term.plural() && term.link() == Term.Link.NONE;
            return STAND_INS.contains(term.key()) || nounOfAdjective;
        }
        boolean usualKind =
                at > 1 && terms.get(at - 1).is(Role.OR) && terms.get(at - 2).is(Role.FOOD);
        if (usualKind && USUAL_KIND.contains(term.key()) && !goesOn(terms, at)) {
            return laterChoice(terms, at).isEmpty();
        }
        return term.is(Role.PART) && CUTS.contains(term.key()) && !isNearAnimal(terms, at);
    }

    private static boolean goesOn(List<Term> terms, int at) {
        if (at + 1 == terms.size()) {
            return false;
        }
        Role next = terms.get(at + 1).role();
        return next.isNoun() || next.describes() || next == Role.AMOUNT;
    }

    private static boolean isNearAnimal(List<Term> terms, int at) {
        return terms.subList(Math.max(0, at - 2 * REACH), Math.min(terms.size(), at + REACH)).stream()
                .map(Term::food)
                .anyMatch(
                        food -> food != null && !Diet.VEGETARIAN.conflicts(food).isEmpty());
    }
}
