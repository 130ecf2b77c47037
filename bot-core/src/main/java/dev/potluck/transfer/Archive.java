package dev.potluck.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.potluck.people.Belongings;
import dev.potluck.storage.Json;
import dev.potluck.storage.Sql;
import dev.potluck.transfer.files.FileException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The export file: every subject's {@link Belongings} under one format version. */
final class Archive {
    static final String FORMAT = "potluck-export";

    private static final int VERSION = 1;
    private static final Pattern MARK = Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"");

    private Archive() {}

    static boolean isOne(String text) {
        return text.stripLeading().startsWith("{") && MARK.matcher(text).find();
    }

    static ObjectNode write(Sql sql, String person, List<Belongings> belongings, Instant now) {
        ObjectNode archive = JsonNodeFactory.instance
                .objectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("exportedAt", now.toString());
        archive.set("accounts", Json.tree(Identity.allOf(sql, person)));
        ObjectNode data = archive.putObject("data");
        belongings.forEach(part -> data.set(part.name(), part.export(sql, person)));
        return archive;
    }

    /** Returns the parts by name. Fails with {@link FileException} if it is damaged or from a later version. */
    static JsonNode read(String text) {
        JsonNode archive;
        try {
            archive = Json.read(text, JsonNode.class);
        } catch (IllegalArgumentException e) {
            throw new FileException("restore.damaged");
        }
        if (archive.path("version").asInt() > VERSION) {
            throw new FileException("restore.newer", archive.path("version").asInt(), VERSION);
        }
        if (archive.path("version").asInt() < 1 || !archive.path("data").isObject()) {
            throw new FileException("restore.damaged");
        }
        return archive.path("data");
    }

    /**
     * Returns the names of the parts that no subject knows. The accounts are never restored: a file proves nothing.
     *
     * @throws FileException if a part is damaged, which must end the transaction
     */
    static List<String> restore(Sql sql, String person, JsonNode data, List<Belongings> belongings, Instant now) {
        List<String> unknown = new ArrayList<>();
        data.fieldNames().forEachRemaining(unknown::add);
        for (Belongings part : belongings) {
            if (unknown.remove(part.name())) {
                try {
                    part.restore(sql, person, data.path(part.name()), now);
                } catch (IllegalArgumentException e) {
                    throw new FileException("restore.damaged-part", part.name());
                }
            }
        }
        return unknown;
    }
}
