package dev.potluck.sync;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.potluck.people.People;
import dev.potluck.people.Person;
import dev.potluck.storage.Json;
import dev.potluck.storage.Sql;
import dev.potluck.testing.TestBot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A client of sync that keeps what it pulls. Changes are JSON written with single quotes. */
final class Device {
    private final TestBot bot;
    private final String user;
    private final Map<String, Map<String, JsonNode>> tables = new HashMap<>();
    long cursor = Sync.NEVER;

    Device(TestBot bot, String user) {
        this.bot = bot;
        this.user = user;
    }

    JsonNode pull() {
        JsonNode answer = bot.sql(sql -> sync().pull(sql, person(sql), cursor));
        if (answer.has("experimentalStrategy")) {
            tables.clear();
        }
        answer.path("changes").properties().forEach(table -> {
            Map<String, JsonNode> rows = table(table.getKey());
            table.getValue()
                    .path("created")
                    .forEach(row -> rows.put(row.path("id").asText(), row));
            table.getValue()
                    .path("updated")
                    .forEach(row -> rows.put(row.path("id").asText(), row));
            table.getValue().path("deleted").forEach(id -> rows.remove(id.asText()));
        });
        cursor = answer.path("timestamp").asLong();
        return answer;
    }

    void push(String changes) {
        Push push = new Push(Json.read(changes.replace('\'', '"'), ObjectNode.class));
        bot.bot()
                .hub()
                .database()
                .change(sql -> sync().push(sql, person(sql), cursor, push))
                .join();
    }

    void push(String table, String kind, String records) {
        push("{'" + table + "': {'" + kind + "': [" + records + "]}}");
    }

    Map<String, JsonNode> table(String name) {
        return tables.computeIfAbsent(name, key -> new TreeMap<>());
    }

    List<String> labels(String table) {
        return table(table).values().stream()
                .map(row -> row.path("label").asText())
                .sorted()
                .toList();
    }

    String onlyId(String table) {
        assertThat(table(table)).hasSize(1);
        return table(table).keySet().iterator().next();
    }

    private Sync sync() {
        return new Sync(bot.bot().hub(), TestBot.KNOWLEDGE);
    }

    private Person person(Sql sql) {
        return People.meet(sql, "api", user, bot.clock.instant());
    }
}
