package dev.potluck.sync;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What has happened to one table since a revision. */
record Delta(List<ObjectNode> created, List<ObjectNode> updated, List<String> deleted) {
    static final Delta NONE = new Delta(List.of(), List.of(), List.of());

    /** WatermelonDB would undo its own deletion of a record that it is told to create, so those go as updates. */
    Delta forDeviceHolding(Predicate<String> holds) {
        Predicate<ObjectNode> held = row -> holds.test(row.path("id").asText());
        return new Delta(
                created.stream().filter(held.negate()).toList(),
                Stream.concat(created.stream().filter(held), updated.stream()).toList(),
                deleted);
    }

    ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putArray("created").addAll(created);
        json.putArray("updated").addAll(updated);
        deleted.forEach(json.putArray("deleted")::add);
        return json;
    }
}
