package dev.potluck.dinner;

import dev.potluck.messages.Chat;
import dev.potluck.storage.Tokens;

/**
 * A group's dinner, apart from who comes to it.
 *
 * @param card the name of the one message that shows it
 */
record Dinner(String id, Chat chat, String card, Terms terms, Ballot ballot) {
    static Dinner in(Chat chat, Terms terms) {
        String id = Tokens.random();
        return new Dinner(id, chat, id, terms, Ballot.NONE);
    }

    Dinner with(Terms newTerms) {
        return new Dinner(id, chat, card, newTerms, ballot);
    }

    Dinner with(Ballot newBallot) {
        return new Dinner(id, chat, card, terms, newBallot);
    }

    /** The names of all of a dinner's cards start with its id. */
    Dinner onNewCard(Chat where) {
        return new Dinner(id, where, id + Tokens.random(), terms, ballot);
    }

    boolean is(Ballot.Stage stage) {
        return ballot.stage() == stage;
    }
}
