package dev.potluck.testing;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** OpenAI's rules for a strict JSON schema. */
final class StrictSchemas {
    private static final int DEEPEST = 10;
    private static final Set<String> KEYWORDS =
            Set.of("type", "properties", "required", "additionalProperties", "items", "enum", "description");

    private StrictSchemas() {}

    static Optional<String> fault(JsonObject format) {
        if (!format.getString("name", "").matches("[a-zA-Z0-9_-]{1,64}")) {
            return Optional.of("the name is not valid");
        }
        if (!format.getBoolean("strict", false)) {
            return Optional.empty();
        }
        JsonObject schema = format.getJsonObject("schema");
        return "object".equals(schema.getValue("type")) ? fault(schema, 1) : Optional.of("the root must be an object");
    }

    private static Optional<String> fault(JsonObject schema, int depth) {
        if (depth > DEEPEST || !schema.containsKey("type") || !KEYWORDS.containsAll(schema.fieldNames())) {
            return Optional.of("too deep, without a type, or with a keyword that is not permitted");
        }
        String type = schema.getValue("type").toString();
        if (type.contains("array")) {
            return schema.containsKey("items")
                    ? fault(schema.getJsonObject("items"), depth + 1)
                    : Optional.of("an array lacks items");
        }
        if (!type.contains("object")) {
            return Optional.empty();
        }
        JsonObject properties = schema.getJsonObject("properties", new JsonObject());
        Set<Object> required =
                schema.getJsonArray("required", new JsonArray()).stream().collect(Collectors.toSet());
        if (schema.getBoolean("additionalProperties", true) || !required.equals(properties.fieldNames())) {
            return Optional.of("every property must be required, and additionalProperties false");
        }
        return properties.fieldNames().stream()
                .flatMap(name -> fault(properties.getJsonObject(name), depth + 1).stream())
                .findFirst();
    }
}
