package dev.potluck.food;

import dev.potluck.food.Entry.Flag;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** Works out which recipe foods a food in the pantry satisfies. */
final class Coverage {
    private final Set<String> ids = new LinkedHashSet<>();

    private Coverage() {}

    static Set<String> of(Entry have) {
        Coverage coverage = new Coverage();
        coverage.addWithEverydayKinds(have);
        Entry food = have;
        while (food != null) {
            coverage.addWithParts(food);
            if (food.has(Flag.ALIKE)) {
                coverage.addAlikeKinds(food);
            }
            // One step only: a chain of "close enough" soon ends far from where it began.
            for (Entry standIn : food.covers) {
                coverage.addWithEverydayKinds(standIn);
            }
            food = food.standsInForParent() ? food.parent : null;
        }
        return Collections.unmodifiableSet(coverage.ids);
    }

    /** A recipe asks for gluten-free pasta for a reason, so a kind made differently is left out. */
    private void addAlikeKinds(Entry food) {
        for (Entry kind : food.kinds) {
            if (kind.standsInForParent() && kind.inheritsContents) {
                addWithEverydayKinds(kind);
            }
        }
    }

    private void addWithEverydayKinds(Entry food) {
        addWithParts(food);
        for (Entry kind : food.kinds) {
            if (kind.has(Flag.USUAL)) {
                addWithEverydayKinds(kind);
            }
        }
    }

    private void addWithParts(Entry food) {
        ids.add(food.id);
        for (Entry kind : food.kinds) {
            if (kind.has(Flag.PART)) {
                addWithEverydayKinds(kind);
            }
        }
    }
}
