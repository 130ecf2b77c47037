package dev.potluck.dinner;

import dev.potluck.chef.Chef;
import dev.potluck.conversation.Key;
import dev.potluck.conversation.Routes;
import dev.potluck.conversation.Turn;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.messages.Reply;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Finds the dinner that a turn is about. */
record Host(Knowledge knowledge, Chef chef, Nudges nudges) {
    private static final Words WORDS = Words.of("dinner");

    Optional<Sitting> sitting(Turn turn) {
        if (!turn.chat().group()) {
            return Optional.empty();
        }
        return DinnerRows.in(turn.sql(), turn.chatId(), turn.now()).map(dinner -> new Sitting(this, turn, dinner));
    }

    /** Acts on the chat's dinner, or says how to start one. */
    void atDinner(Turn turn, Consumer<Sitting> action) {
        if (!turn.chat().group()) {
            turn.say(WORDS.say("none.private"));
            return;
        }
        sitting(turn)
                .ifPresentOrElse(
                        action,
                        () -> turn.reply(Reply.text(WORDS.say("none"))
                                .row(turn.buttons().saying(WORDS.say("button.start"), "/dinner"))));
    }

    /** Routes a sentence to the chat's dinner. */
    <T extends Intent> void onSentence(Routes routes, Class<T> type, BiConsumer<Sitting, T> action) {
        routes.intent(type, (turn, intent) -> atDinner(turn, sitting -> action.accept(sitting, intent)));
    }

    /** Routes a button to the dinner whose card it is on. */
    void onChoice(Routes routes, Key<Tap> key, BiConsumer<Sitting, String> action) {
        routes.action(
                key,
                (turn, tap) -> sitting(turn)
                        .filter(sitting -> sitting.dinner().id().equals(tap.dinner()))
                        .ifPresentOrElse(
                                sitting -> action.accept(sitting, tap.choice()),
                                () -> turn.reply(Reply.text(WORDS.say("over")).to(Reply.Audience.TAPPER))));
    }

    void onTap(Routes routes, Key<Tap> key, Consumer<Sitting> action) {
        onChoice(routes, key, (sitting, none) -> action.accept(sitting));
    }
}
