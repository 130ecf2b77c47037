package dev.potluck.conversation;

import dev.potluck.messages.Content;
import dev.potluck.messages.Reply;
import dev.potluck.storage.Tokens;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The yes-or-no questions that are open. They close when answered, or when the person moves on to something else. */
final class Questions {
    private static final Words WORDS = Words.of("conversation");
    private static final Key<Open> OPEN = new Key<>("questions", Open.class);
    private static final Key<Choice> ANSWER = new Key<>("answer", Choice.class);
    private static final int MOST_OPEN = 5;

    private record Question(String id, Content.Call yes) {}

    private record Open(List<Question> questions) {}

    private record Choice(String question, boolean yes) {}

    private Questions() {}

    static void register(Routes routes) {
        routes.intent(Intent.Yes.class, (turn, intent) -> answerLatest(turn, true));
        routes.intent(Intent.No.class, (turn, intent) -> answerLatest(turn, false));
        routes.action(
                ANSWER,
                (turn, choice) -> open(turn).stream()
                        .filter(question -> question.id().equals(choice.question()))
                        .findFirst()
                        .ifPresentOrElse(
                                question -> answer(turn, question, choice.yes()),
                                () -> turn.reply(
                                        Reply.text(WORDS.say("question.closed")).to(Reply.Audience.TAPPER))));
    }

    static void ask(Turn turn, Reply reply, String yesLabel, Content.Call yes) {
        String id = Tokens.random();
        List<Question> questions = Stream.concat(Stream.of(new Question(id, yes)), open(turn).stream())
                .limit(MOST_OPEN)
                .toList();
        turn.memory().remember(OPEN, new Open(questions));
        turn.reply(reply.row(
                turn.buttons().of(yesLabel, ANSWER, new Choice(id, true)),
                turn.buttons().of(WORDS.say("question.no"), ANSWER, new Choice(id, false))));
    }

    static void close(Turn turn) {
        turn.memory().forget(OPEN);
    }

    private static void answerLatest(Turn turn, boolean yes) {
        open(turn).stream()
                .findFirst()
                .ifPresentOrElse(
                        question -> answer(turn, question, yes),
                        () -> turn.say(WORDS.say(yes ? "question.none.yes" : "question.none.no")));
    }

    private static void answer(Turn turn, Question question, boolean yes) {
        List<Question> others = new ArrayList<>(open(turn));
        others.remove(question);
        turn.memory().remember(OPEN, new Open(others));
        if (yes) {
            turn.run(question.yes());
        } else {
            turn.say(WORDS.say("question.declined"));
        }
    }

    private static List<Question> open(Turn turn) {
        return turn.memory().recall(OPEN).map(Open::questions).orElse(List.of());
    }
}
