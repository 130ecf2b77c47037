package dev.potluck.transfer;

import dev.potluck.conversation.Key;
import dev.potluck.conversation.Routes;
import dev.potluck.conversation.Subject;
import dev.potluck.conversation.Turn;
import dev.potluck.messages.Block;
import dev.potluck.messages.Command;
import dev.potluck.messages.Reply;
import dev.potluck.people.Belongings;
import dev.potluck.storage.Sql;
import dev.potluck.storage.Tokens;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** /forget. */
final class Forgetting implements Subject {
    private static final Words WORDS = Words.of("transfer");
    private static final Key<Boolean> FORGET = new Key<>("forget", Boolean.class);

    /** The last reply has to name its chat to arrive. Its card is marked, so that it can go soon afterwards. */
    private static final String FAREWELL = "farewell:";

    private static final Duration FAREWELL_KEPT = Duration.ofMinutes(10);

    @Override
    public void register(Routes routes) {
        routes.command(Command.of("forget", WORDS.say("forget.command")).asPersonal(), new Intent.Forget());
        routes.intent(Intent.Forget.class, (turn, intent) -> {
            turn.personal();
            Reply question = Reply.text(WORDS.say("forget.ask")).and(new Block.Note(WORDS.say("forget.stays")));
            turn.confirm(question, WORDS.say("forget.yes"), FORGET, true);
        });
        // Last in the turn, so that nothing else that the same message asks for is stored after it.
        routes.action(FORGET, (turn, sure) -> turn.announce(new Confirmed()));
        routes.after(Confirmed.class, (turn, confirmed) -> forget(turn, routes.belongings()));
        routes.prune((sql, now) -> {
            Instant old = now.minus(FAREWELL_KEPT);
            sql.update("DELETE FROM outbox WHERE card LIKE ? AND created_at < ?", FAREWELL + "%", old);
            sql.update("DELETE FROM cards WHERE card LIKE ? AND sent_at < ?", FAREWELL + "%", old);
        });
    }

    private record Confirmed() {}

    private static void forget(Turn turn, List<Belongings> belongings) {
        Sql sql = turn.sql();
        String person = turn.person().id();
        belongings.forEach(part -> part.forget(sql, person));
        new Traces(sql, person, turn.now()).erase(turn.event());
        sql.update("DELETE FROM people WHERE id = ?", person);
        turn.refreshPerson();
        turn.understood("forget");
        turn.personal();
        turn.reply(Reply.text(WORDS.say("forget.done")).onCard(FAREWELL + Tokens.random()));
    }
}
