package dev.potluck.chef;

import dev.potluck.cookbook.Ingredient;
import dev.potluck.cookbook.Recipe;
import dev.potluck.food.Item;
import dev.potluck.restrictions.Restriction;
import dev.potluck.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Holds the model's proposals to one order's restrictions and rules. */
final class Review {
    private static final Words WORDS = Words.of("repair");

    /**
     * What was found.
     *
     * @param problems in words for the model; the dish may be shown only if there are none
     */
    record Findings(List<String> problems, List<Flag> flags) {}

    private final Rules rules;
    private final Screen screen;

    Review(Rules rules, Screen screen) {
        this.rules = rules;
        this.screen = screen;
    }

    Findings of(Proposal proposal) {
        Recipe english = proposal.english();
        Screening screening = screen.check(english, rules.restrictions);
        Set<String> problems = new LinkedHashSet<>();
        screening.conflicts().forEach(conflict -> problems.add(conflict.reason()));
        if (!proposal.shown().equals(english)) {
            screen.check(proposal.shown(), rules.restrictions)
                    .conflicts()
                    .forEach(conflict -> problems.add(conflict.reason()));
        }
        for (Flag flag : screening.flags()) {
            Item item = english.ingredients().get(flag.ingredient()).item();
            if (item.food() == null
                    && flag.restriction().kind() == Restriction.Kind.ALLERGY
                    && !rules.stock.has(item)) {
                problems.add(WORDS.say("unrecognised", item.name()));
            }
        }
        if (rules.avoids(english) || rules.avoids(proposal.shown())) {
            problems.add(WORDS.say("repeat"));
        }
        rules.broken(english).forEach(rule -> problems.add(describe(rule, english)));
        return new Findings(List.copyOf(problems), screening.flags());
    }

    private String describe(Rule rule, Recipe recipe) {
        return switch (rule) {
            case TIME -> WORDS.say("time", recipe.minutes());
            case SHOPPING -> WORDS.say("shopping", names(rules.stock.missing(recipe)));
            case PERSONA ->
                rules.luxuries(recipe).isEmpty()
                        ? WORDS.say("purchases", names(rules.stock.missing(recipe)))
                        : WORDS.say("luxuries", names(rules.luxuries(recipe)));
            case CUISINE -> WORDS.say("cuisine");
            case USE -> WORDS.say("use");
            case MEAL -> WORDS.say("meal");
            case SPICE -> WORDS.say("spice");
        };
    }

    private static String names(List<Ingredient> ingredients) {
        return Words.and(
                ingredients.stream().map(ingredient -> ingredient.item().name()).toList());
    }
}
