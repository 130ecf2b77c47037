package dev.potluck.dinner;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spreads foods over the people who have them, so that whoever carries most carries as little as can be. */
final class Shares<F, P> {
    private final Map<F, List<P>> holders;
    private final Map<F, P> carriers = new HashMap<>();

    private Shares(Map<F, List<P>> holders) {
        this.holders = holders;
    }

    /** Who carries each food. One that nobody has is left out. */
    static <F, P> Map<F, P> spread(Map<F, List<P>> holders) {
        Shares<F, P> shares = new Shares<>(holders);
        // Nobody is given a second food while another could still take a first, and so on upwards.
        for (int most = 1; most <= holders.size(); most++) {
            for (F food : holders.keySet()) {
                if (!shares.carriers.containsKey(food)) {
                    shares.place(food, most, new HashSet<>());
                }
            }
        }
        return shares.carriers;
    }

    /** Finds a holder with a free hand, or one who can pass another food on. */
    private boolean place(F food, int most, Set<P> asked) {
        for (P holder : holders.getOrDefault(food, List.of())) {
            if (asked.add(holder)) {
                List<F> carried = holders.keySet().stream()
                        .filter(other -> holder.equals(carriers.get(other)))
                        .toList();
                if (carried.size() < most || passOneOn(carried, most, asked)) {
                    carriers.put(food, holder);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean passOneOn(List<F> carried, int most, Set<P> asked) {
        for (F food : carried) {
            if (place(food, most, asked)) {
                return true;
            }
        }
        return false;
    }
}
