package dev.potluck.chef;

import dev.potluck.cookbook.Recipe;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.model.Consultation;
import dev.potluck.model.Model;
import dev.potluck.restrictions.Restriction;
import dev.potluck.understanding.Meal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers orders. No dish that it returns breaks a restriction or holds a food to be left out. Safe to share. */
public final class Chef {
    private final Knowledge knowledge;
    private final Model model;
    private final Screen screen;
    private final Meals meals;

    public Chef(Knowledge knowledge, Model model) {
        this.knowledge = knowledge;
        this.model = model;
        this.screen = new Screen(knowledge, knowledge.cookbook().all());
        this.meals = new Meals(knowledge.catalogue());
    }

    /** The longest that a dish may take and count as quick. */
    public static int quickMinutes(@Nullable Meal meal) {
        return Meals.quickMinutes(meal);
    }

    public boolean hasModel() {
        return model.isConfigured();
    }

    /** Costs nothing, and is quick enough for the inside of a turn. */
    public Menu fromCookbook(Order order) {
        return fill(new Rules(order, knowledge, meals), List.of());
    }

    /**
     * Asks the model at the payer's expense, and fills up from the cookbook. Whatever goes wrong with the model ends in
     * a notice, never in a failure.
     *
     * @param onDish hears each of the model's dishes once it is checked, one at a time and in the menu's order; it must not block
     */
    public CompletableFuture<Menu> cook(Order order, Consumer<Dish> onDish) {
        if (!isWorthAsking(order)) {
            return CompletableFuture.completedFuture(fromCookbook(order));
        }
        return model.consult(
                order.payer(),
                consultation -> cook(order, consultation, onDish),
                limit -> fromCookbook(order).after(Notice.of(limit)));
    }

    /** The same, for a caller that has taken the request from the allowance already. */
    public CompletableFuture<Menu> cook(Order order, Consultation consultation, Consumer<Dish> onDish) {
        if (!isWorthAsking(order)) {
            return CompletableFuture.completedFuture(fromCookbook(order));
        }
        Rules rules = new Rules(order, knowledge, meals);
        Commission commission =
                new Commission(rules, new Proposals(knowledge), new Review(rules, screen), consultation, onDish);
        return commission.run().thenApply(notice -> {
            Menu menu = fill(rules, commission.dishes());
            return notice.filter(
                            said -> menu.dishes().size() > commission.dishes().size()
                                    || commission.dishes().isEmpty())
                    .map(menu::after)
                    .orElse(menu);
        });
    }

    /** Checks any recipe as it stands, such as a stored one after a new allergy. */
    public Screening check(Recipe recipe, Collection<Restriction> restrictions) {
        return screen.check(recipe, restrictions);
    }

    /** A known recipe scaled, converted and held against an order's stock; empty if its restrictions rule it out. */
    public Optional<Dish> serve(Recipe recipe, Order order) {
        Rules rules = new Rules(order, knowledge, meals);
        Screening screening = screen.check(recipe, rules.restrictions);
        return screening.passes() ? Optional.of(rules.dish(recipe, screening.flags())) : Optional.empty();
    }

    /** No model can cook from nothing without shopping. */
    private boolean isWorthAsking(Order order) {
        return hasModel()
                && (order.mayShop()
                        || !order.pantry().isEmpty()
                        || !order.wishes().use().isEmpty());
    }

    private Menu fill(Rules rules, List<Dish> first) {
        return new Selection(knowledge.cookbook(), screen, rules, first).menu();
    }
}
