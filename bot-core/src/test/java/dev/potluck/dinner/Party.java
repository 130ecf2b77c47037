package dev.potluck.dinner;

import static org.awaitility.Awaitility.await;

import dev.potluck.messages.Chat;
import dev.potluck.messages.Reply;
import dev.potluck.testing.Talker;
import dev.potluck.testing.TestBot;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** A group chat on a {@link TestBot}, seen through its dinner card. */
record Party(TestBot test, String group) {
    Talker member(String name) {
        return test.member(name, group);
    }

    /** The first starts a dinner, and the others tap "I'm in". */
    void gather(String organiser, String... others) {
        member(organiser).say("/dinner");
        List.of(others).forEach(name -> tap(name, "I'm in"));
    }

    Talker.Heard tap(String name, String label) {
        return member(name).tap(card().button(label));
    }

    /** The dinner's card, once the bot has nothing left to do. */
    Talker.Heard card() {
        settle();
        String name = dinner().card();
        List<Reply> cards = member("onlooker").screen().replies().stream()
                .filter(reply -> name.equals(reply.card()))
                .toList();
        return new Talker.Heard(List.of(), cards);
    }

    /** All that the group can read, with what Telegram would show of personal replies. */
    String screen() {
        settle();
        return member("onlooker").screen().replies().stream()
                .filter(reply -> reply.audience() != Reply.Audience.TAPPER)
                .map(Reply::plainText)
                .collect(Collectors.joining("\n\n"));
    }

    /** The titles on the vote's buttons. */
    List<String> options() {
        return card().labels().stream()
                .filter(label -> label.matches("\\d\\. .*"))
                .map(label -> label.substring(3))
                .toList();
    }

    Dinner dinner() {
        String chatId = Chat.group("api", group).key();
        return test.sql(sql -> DinnerRows.in(sql, chatId, test.clock.instant())).orElseThrow();
    }

    /** Waits for all but the turns that are held up by the model. */
    void settle() {
        await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .until(() -> test.sql(sql -> sql.number(
                                "SELECT (SELECT count(*) FROM inbox WHERE done_at IS NULL AND jobs IS NULL)"
                                        + " + (SELECT count(*) FROM timers WHERE due_at <= ?)",
                                test.clock.instant()))
                        == 0);
    }
}
