package dev.potluck.transfer;

import dev.potluck.messages.Chat;
import dev.potluck.messages.Event;
import dev.potluck.storage.Sql;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the conversation itself stores of a person: their messages, the replies, buttons and timers. */
final class Traces {
    private final Sql sql;
    private final String person;
    private final Instant now;

    Traces(Sql sql, String person, Instant now) {
        this.sql = sql;
        this.person = person;
        this.now = now;
    }

    /** Call before the person's row goes. What they send after the current event is a new start, and is left. */
    void erase(Event current) {
        long last = sql.number(
                "SELECT seq FROM inbox WHERE event_id = ?", current.chat().platform() + ":" + current.id());
        for (Identity identity : Identity.allOf(sql, person)) {
            Set<String> chats = new HashSet<>(knownChats());
            chats.add(Chat.direct(identity.platform(), identity.account()).key());
            for (String lane : lanes(identity)) {
                chats.add(lane.substring(0, lane.length() - identity.account().length() - 1));
                eraseLane(lane, last);
            }
            String direct = Chat.direct(identity.platform(), "").key();
            chats.stream().filter(chat -> chat.startsWith(direct)).forEach(this::erasePrivateChat);
        }
        // A group keeps the buttons that are for all its members, such as those of its shopping list.
        sql.update(
                "DELETE FROM buttons WHERE person = ? AND (offers LIKE '%\"SENDER\"%' OR offers LIKE '%\"ONCE\"%'"
                        + " OR offers LIKE '%\"SPENT\"%')",
                person);
    }

    private List<String> knownChats() {
        return sql.texts(
                "SELECT chat FROM memories WHERE person = ? UNION SELECT chat FROM undos WHERE person = ?"
                        + " UNION SELECT chat FROM buttons WHERE person = ? AND offers LIKE '%\"SENDER\"%'",
                person, person, person);
    }

    private List<String> lanes(Identity identity) {
        String ending = "\n" + identity.account();
        String direct = Chat.direct(identity.platform(), "").key();
        String group = Chat.group(identity.platform(), "").key();
        return sql
                .texts(
                        "SELECT lane FROM (SELECT lane FROM inbox UNION ALL SELECT lane FROM timers) AS lanes"
                                + " WHERE substr(lane, length(lane) - length(?) + 1) = ? GROUP BY lane",
                        ending,
                        ending)
                .stream()
                .filter(lane -> lane.startsWith(direct) || lane.startsWith(group))
                .toList();
    }

    /** An unfinished event is emptied and not deleted, so that whoever waits for its answer gets one. */
    private void eraseLane(String lane, long last) {
        sql.lock(lane);
        sql.update("DELETE FROM timers WHERE lane = ?", lane);
        sql.update(
                "DELETE FROM outbox WHERE event_seq IN (SELECT seq FROM inbox WHERE lane = ?)"
                        + " AND outgoing LIKE '%\"account\":%'",
                lane);
        sql.update("DELETE FROM inbox WHERE lane = ? AND done_at IS NOT NULL", lane);
        sql.update(
                "UPDATE inbox SET lane = '', event = NULL, message = NULL, fingerprint = NULL, jobs = NULL,"
                        + " intents = '', done_at = ? WHERE lane = ? AND seq <= ?",
                now,
                lane,
                last);
    }

    private void erasePrivateChat(String chat) {
        sql.update("DELETE FROM outbox WHERE chat = ?", chat);
        sql.update("DELETE FROM cards WHERE chat = ?", chat);
        sql.update("DELETE FROM buttons WHERE chat = ?", chat);
    }
}
