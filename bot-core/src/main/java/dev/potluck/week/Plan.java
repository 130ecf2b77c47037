package dev.potluck.week;

import dev.potluck.conversation.Key;
import dev.potluck.conversation.Turn;
import dev.potluck.recipes.Opened;
import dev.potluck.recipes.View;
import dev.potluck.understanding.Wishes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Someone's planned dinners.
 *
 * @param id tells this plan's buttons from those of an earlier one
 * @param passed titles that were swapped out, and do not come back
 */
record Plan(String id, Wishes wishes, List<View> dinners, List<String> passed, Instant madeAt) {
    private static final Key<Plan> CURRENT = new Key<>("week.plan", Plan.class);
    private static final Duration KEPT = Duration.ofDays(7);

    static Optional<Plan> current(Turn turn) {
        return turn.memory()
                .recall(CURRENT)
                .filter(plan -> plan.madeAt.plus(KEPT).isAfter(turn.now()));
    }

    void remember(Turn turn) {
        turn.memory().remember(CURRENT, this);
    }

    Plan swapping(Opened out, View in) {
        return new Plan(
                id,
                wishes,
                dinners.stream()
                        .map(view -> view.equals(out.view()) ? in : view)
                        .toList(),
                Stream.concat(passed.stream(), Stream.of(out.title())).toList(),
                madeAt);
    }
}
