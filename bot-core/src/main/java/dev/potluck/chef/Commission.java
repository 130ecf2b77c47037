package dev.potluck.chef;

import com.fasterxml.jackson.databind.JsonNode;
import dev.potluck.food.Names;
import dev.potluck.model.Consultation;
import dev.potluck.model.Failure;
import dev.potluck.model.ModelException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The model's part in one order: a first answer and at most one repair. Its steps never run at the same time. */
final class Commission {
    private final Rules rules;
    private final Proposals proposals;
    private final Review review;
    private final Consultation consultation;
    private final Consumer<Dish> onDish;
    private final List<Dish> dishes = new ArrayList<>();
    private final List<Brief.Rejected> rejected = new ArrayList<>();
    private final Set<String> titles = new HashSet<>();

    Commission(Rules rules, Proposals proposals, Review review, Consultation consultation, Consumer<Dish> onDish) {
        this.rules = rules;
        this.proposals = proposals;
        this.review = review;
        this.consultation = consultation;
        this.onDish = onDish;
    }

    /** Completes with what to tell the person about the model, if anything. */
    CompletableFuture<Optional<Notice>> run() {
        return ask().thenCompose(
                        answered -> isFull() || rejected.isEmpty() ? CompletableFuture.completedFuture(null) : ask())
                .thenApply(answered -> shortfall())
                .exceptionallyCompose(thrown -> failed(ModelException.of(thrown).failure()));
    }

    List<Dish> dishes() {
        return dishes;
    }

    private CompletableFuture<Void> ask() {
        return consultation
                .ask(Brief.prompt(rules, dishes, List.copyOf(rejected)), this::consider)
                .thenAccept(answer -> {
                    // Without a schema, a model that was asked for one recipe tends to leave out the list round it.
                    consider(answer);
                    if (dishes.isEmpty() && rejected.isEmpty()) {
                        throw consultation.unreadable();
                    }
                });
    }

    private void consider(JsonNode json) {
        if (!isFull()) {
            proposals.read(json, rules.order).ifPresent(this::consider);
        }
    }

    private void consider(Proposal proposal) {
        Review.Findings findings = review.of(proposal);
        if (findings.problems().isEmpty()) {
            if (titles.add(Names.key(proposal.english().title()))) {
                Dish dish = rules.dish(proposal.shown(), findings.flags());
                dishes.add(dish);
                onDish.accept(dish);
            }
        } else if (rejected.size() < Order.MOST_DISHES) {
            rejected.add(new Brief.Rejected(proposal.english().title(), findings.problems()));
        }
    }

    /** The model answered and was paid for it, so the request stays counted even if no recipe passed. */
    private Optional<Notice> shortfall() {
        if (!dishes.isEmpty()) {
            return Optional.empty();
        }
        consultation.fellBack("checks");
        return Optional.of(Notice.of(Notice.Kind.MODEL_OFF_TARGET));
    }

    private CompletableFuture<Optional<Notice>> failed(Failure failure) {
        Optional<Notice> notice = Optional.of(Notice.of(failure));
        return dishes.isEmpty()
                ? consultation.giveBack(failure).thenApply(done -> notice)
                : CompletableFuture.completedFuture(notice);
    }

    private boolean isFull() {
        return dishes.size() >= rules.order.count();
    }
}
