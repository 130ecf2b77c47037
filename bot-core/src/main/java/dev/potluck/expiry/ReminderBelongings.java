package dev.potluck.expiry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.potluck.people.Belongings;
import dev.potluck.storage.Json;
import dev.potluck.storage.Sql;
import java.time.Instant;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** The reminder in an export or a merge. One that is already set stands. */
final class ReminderBelongings implements Belongings {
    private record Exported(@Nullable LocalTime at) {}

    @Override
    public String name() {
        return "reminder";
    }

    @Override
    public JsonNode export(Sql sql, String person) {
        return Json.tree(
                new Exported(Reminder.of(sql, person).map(Reminder::time).orElse(null)));
    }

    @Override
    public void restore(Sql sql, String person, JsonNode part, Instant now) {
        LocalTime at = Json.read(part, Exported.class).at();
        if (at != null && Reminder.of(sql, person).isEmpty()) {
            Reminder.at(at).save(sql, person);
        }
    }

    @Override
    public void merge(Sql sql, String from, String into, Instant now) {
        if (Reminder.of(sql, into).isEmpty()) {
            Reminder.of(sql, from).ifPresent(reminder -> reminder.save(sql, into));
        }
    }
}
