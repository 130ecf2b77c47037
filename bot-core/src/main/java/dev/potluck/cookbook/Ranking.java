package dev.potluck.cookbook;

import dev.potluck.food.Item;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/**
 * Picks the recipes that suit a kitchen best and differ from one another. Immutable; the same question always gets the
 * same answer, with ties going to the earlier recipe.
 *
 * <pre>{@code Ranking.of(stock).mentioning(justAdded).usingUp(expiring).best(cookbook.all(), rules, 2)}</pre>
 */
public final class Ranking {
    private static final double LIKENESS_COST = 1.5;

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(
                    (Candidate candidate) -> candidate.merit().standing())
            .thenComparingDouble(candidate -> -candidate.merit().points())
            .thenComparingInt(Candidate::place);

    private final Stock stock;
    private final Favoured mentioned;
    private final Favoured expiring;
    private final List<Recipe> companions;

    /** @param compared how many of the chosen dishes the merit has been lowered for so far */
    private record Candidate(Recipe recipe, int place, Merit merit, int compared) {}

    private Ranking(Stock stock, Favoured mentioned, Favoured expiring, List<Recipe> companions) {
        this.stock = stock;
        this.mentioned = mentioned;
        this.expiring = expiring;
        this.companions = companions;
    }

    public static Ranking of(Stock stock) {
        return new Ranking(stock, Favoured.NONE, Favoured.NONE, List.of());
    }

    /** Favours recipes that use the foods the person has just spoken of. */
    public Ranking mentioning(List<Item> foods) {
        return new Ranking(stock, Favoured.mentioned(foods, stock.catalogue()), expiring, companions);
    }

    /** Favours recipes that use these foods, the first most of all. Pass only those that go off soon. */
    public Ranking usingUp(List<Item> soonestFirst) {
        return new Ranking(stock, mentioned, Favoured.expiring(soonestFirst, stock.catalogue()), companions);
    }

    /** Keeps the answer different from recipes that are already in it, such as the model's. */
    public Ranking besides(List<Recipe> chosen) {
        return new Ranking(stock, mentioned, expiring, List.copyOf(chosen));
    }

    /**
     * Up to {@code count} recipes, best first, no two of them near-identical. Where there is room for two, the
     * first is a dish that needs no shopping, if any keeps the rules.
     *
     * @param rules asked at most once for each recipe, and only when it is next in line
     */
    public List<Recipe> best(Collection<Recipe> recipes, Predicate<Recipe> rules, int count) {
        PriorityQueue<Candidate> ready = new PriorityQueue<>(BEST_FIRST);
        PriorityQueue<Candidate> rest = new PriorityQueue<>(BEST_FIRST);
        int place = 0;
        for (Recipe recipe : recipes) {
            Merit merit = Merit.of(recipe, stock).plus(mentioned.pointsFor(recipe) + expiring.pointsFor(recipe));
            (merit.ready() ? ready : rest).add(new Candidate(recipe, place++, merit, 0));
        }
        List<Likeness> chosen = new ArrayList<>();
        companions.forEach(companion -> chosen.add(Likeness.of(companion, stock)));
        List<Recipe> best = new ArrayList<>(take(count > 1 ? 1 : 0, ready, rules, chosen));
        rest.addAll(ready);
        best.addAll(take(count - best.size(), rest, rules, chosen));
        return List.copyOf(best);
    }

    private List<Recipe> take(
            int count, PriorityQueue<Candidate> queue, Predicate<Recipe> rules, List<Likeness> chosen) {
        List<Recipe> taken = new ArrayList<>();
        while (taken.size() < count && !queue.isEmpty()) {
            Candidate next = queue.remove();
            if (next.compared() < chosen.size()) {
                requeue(next, chosen, queue);
            } else if (rules.test(next.recipe())) {
                taken.add(next.recipe());
                chosen.add(Likeness.of(next.recipe(), stock));
            }
        }
        return taken;
    }

    /** Likeness only ever lowers a merit, so it is enough to work it out for whichever recipe leads. */
    private void requeue(Candidate candidate, List<Likeness> chosen, PriorityQueue<Candidate> queue) {
        Likeness likeness = Likeness.of(candidate.recipe(), stock);
        Merit merit = candidate.merit();
        for (Likeness other : chosen.subList(candidate.compared(), chosen.size())) {
            if (likeness.isTwinOf(other)) {
                return;
            }
            merit = merit.plus(-LIKENESS_COST * likeness.to(other));
        }
        queue.add(new Candidate(candidate.recipe(), candidate.place(), merit, chosen.size()));
    }
}
