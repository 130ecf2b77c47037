package dev.potluck.restrictions;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.understanding.lines.Role;
import dev.potluck.understanding.lines.Term;
import dev.potluck.understanding.lines.WordFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Judges an ingredient line term by term. It is OK only when every term is accounted for. */
final class LineCheck {
    /** The foods behind words such as "buttered". */
    private static final Map<String, List<String>> IMPLIED = WordFile.read("/restrictions/implied.txt");

    private final Catalogue catalogue;
    private final Judge judge;

    LineCheck(Catalogue catalogue, Judge judge) {
        this.catalogue = catalogue;
        this.judge = judge;
    }

    Verdict of(List<Term> terms, Restriction restriction) {
        Verdict verdict = Judge.OK;
        boolean named = false;
        boolean inNote = false;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            verdict = verdict.or(ofTerm(terms, i, restriction, inNote));
            named |= term.is(Role.FOOD);
            inNote = !term.is(Role.BREAK) && (inNote || (named && opensNote(term)));
        }
        return named ? verdict : verdict.or(Judge.unknown(restriction, "no-food"));
    }

    /** The verdict on the food term at this place, with any claim on it. */
    Verdict ofFood(List<Term> terms, int at, Food food, Restriction restriction) {
        Term term = terms.get(at);
        List<Term> claims = Claims.before(terms, at);
        claims = claims.isEmpty() ? Claims.after(terms, at) : claims;
        if (Claims.answer(claims, food, restriction)) {
            return Judge.OK;
        }
        Verdict verdict = judge.of(food, term.text(), restriction);
        if (Claims.hideStandIn(claims, food, restriction)) {
            verdict = verdict.or(
                    Judge.unknown(restriction, "may-hold", claims.get(0).text() + " " + term.text(), restriction.label()));
        }
        return verdict;
    }

    /** The verdict on what a word such as "breaded" puts on a food, unless the recipe lists its own kind of that. */
    Verdict ofImplied(Term term, Set<String> listed, Restriction restriction) {
        Verdict verdict = Judge.OK;
        for (String name : IMPLIED.getOrDefault(term.key().replace(' ', '-'), List.of())) {
            Optional<Food> food = catalogue.named(name);
            if (food.isPresent() && !listed.contains(name)) {
                verdict = verdict.or(judge.of(food.get(), Judge.WORDS.say("implied", term.text()), restriction));
            }
        }
        return verdict;
    }

    private Verdict ofTerm(List<Term> terms, int at, Restriction restriction, boolean inNote) {
        Term term = terms.get(at);
        Food food = term.food();
        if (food != null) {
            return ofNamedFood(terms, at, food, restriction);
        }
        return switch (term.role()) {
            case UNKNOWN, PICTURE -> Judge.unknown(restriction, "unrecognised", term.text());
            case THING -> inNote ? Judge.OK : Judge.unknown(restriction, "unrecognised", term.text());
            case PRODUCT, DISH -> Judge.unknown(restriction, "unnamed", term.text());
            case DRESSED -> ofImplied(term, Set.of(), restriction).or(Judge.unknown(restriction, "dressed", term.text()));
            default -> Judge.OK;
        };
    }

    private Verdict ofNamedFood(List<Term> terms, int at, Food food, Restriction restriction) {
        Term term = terms.get(at);
        Verdict verdict = ofFood(terms, at, food, restriction);
        if (term.mended()) {
            return verdict.or(Judge.unknown(restriction, "mended", term.text()));
        }
        boolean piece = term.sense() == Role.PART && at > 0 && terms.get(at - 1).is(Role.FOOD);
        boolean shape = term.sense() == Role.PART && at > 0 && isShapeAhead(terms, at);
        if (verdict.isConflict() && (piece || shape || isLeftOut(terms, at))) {
            // "Tuna steak" is no beef and "without egg" no egg, but the word is there, so it is not passed.
            return Judge.unknown(restriction, "mentions", term.text());
        }
        return verdict;
    }

    private static boolean isShapeAhead(List<Term> terms, int at) {
        return terms.get(at - 1).key().equals("into");
    }

    static boolean isLeftOut(List<Term> terms, int at) {
        int before = at > 1 && terms.get(at - 1).is(Role.FILLER) ? at - 2 : at - 1;
        return before >= 0 && terms.get(before).is(Role.NEGATION);
    }

    private static boolean opensNote(Term term) {
        return switch (term.role()) {
            case NOTE, EXAMPLE, GARNISH, COMMA, OPEN, PREPARATION, COMMON -> true;
            default -> false;
        };
    }
}
