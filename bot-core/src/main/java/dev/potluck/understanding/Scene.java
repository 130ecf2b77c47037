package dev.potluck.understanding;

import dev.potluck.understanding.lines.Token;
import dev.potluck.understanding.phrases.Phrase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the clauses of one message tell each other. It lives for one reading. */
final class Scene {
    private final Clause typed;
    private final Clause whole;
    private final Map<Phrase, Boolean> said = new HashMap<>();
    private final Map<List<Token>, Listing> listings = new HashMap<>();
    private Listing topic = Listing.EMPTY;
    private boolean topicRanOut;
    private Optional<Intent> previous = Optional.empty();
    private Wishes guests = Wishes.NONE;

    Scene(Clause typed, Clause whole) {
        this.typed = typed;
        this.whole = whole;
    }

    /** Whether the phrase is anywhere in the message, outside the names of foods. Fillers count. */
    boolean says(Phrase phrase) {
        return said.computeIfAbsent(phrase, key -> whole.hasOutsideNames(key) || typed.hasOutsideNames(key));
    }

    /** The things in a slot. Several rules may try the same words, and reading them is the costly part. */
    Listing listing(Clause slot, FoodSlots foods) {
        return listings.computeIfAbsent(slot.tokens(), tokens -> foods.read(slot));
    }

    /** What "it" and "them" stand for. */
    Listing topic() {
        return topic;
    }

    boolean topicRanOut() {
        return topicRanOut;
    }

    void talkAbout(Listing things, boolean ranOut) {
        if (!things.isEmpty()) {
            topic = things.withoutAmounts();
            topicRanOut = ranOut;
        }
    }

    /** What the clause before meant, for a list that runs on into the next sentence. */
    Optional<Intent> previous() {
        return previous;
    }

    /** Whether the clause before listed things for the pantry or the shopping list. */
    boolean isListing() {
        return previous.filter(intent -> intent instanceof Intent.PantryAdd || intent instanceof Intent.ListAdd)
                .isPresent();
    }

    void follow(List<Intent> intents) {
        previous = intents.stream().findFirst();
    }

    /** Other people's needs. They shape a request in the same message and are never stored. */
    Wishes guests() {
        return guests;
    }

    void welcome(Wishes needs) {
        guests = guests.and(needs);
    }
}
