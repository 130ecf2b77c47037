package dev.potluck.chef;

import dev.potluck.restrictions.Restriction;
import dev.potluck.restrictions.Verdict;
import java.util.List;

/**
 * What one recipe's title, ingredients and steps show against some restrictions.
 *
 * @param conflicts each with its reason; a recipe that has any is not to be offered
 */
public record Screening(List<Verdict> conflicts, List<Flag> flags) {
    static final Screening CLEAR = new Screening(List.of(), List.of());

    public boolean passes() {
        return conflicts.isEmpty();
    }

    boolean doubtsAllergy() {
        return flags.stream().anyMatch(flag -> flag.restriction().kind() == Restriction.Kind.ALLERGY);
    }
}
