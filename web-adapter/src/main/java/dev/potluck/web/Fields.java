package dev.potluck.web;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The fields of a JSON object, read by type. Null counts as absent, and a wrong type is refused by name. */
public record Fields(JsonObject json, String path) {
    /** The longest id or name, in characters. */
    public static final int ID_LIMIT = 200;

    public String text(String name, int limit) {
        return optionalText(name, limit).orElseThrow(() -> missing(name, "a string"));
    }

    public Optional<String> optionalText(String name, int limit) {
        return value(name, String.class, "a string").map(text -> within(name, text, limit));
    }

    public String id(String name) {
        return optionalId(name).orElseThrow(() -> missing(name, "a string"));
    }

    /** An id may also be given as a whole number. */
    public Optional<String> optionalId(String name) {
        Object value = json.getValue(name);
        if (value instanceof Integer || value instanceof Long) {
            return Optional.of(value.toString());
        }
        return optionalText(name, ID_LIMIT).map(id -> checkedId(path + name, id));
    }

    public List<String> texts(String name, int mostItems, int limit) {
        return optionalTexts(name, mostItems, limit).orElseThrow(() -> missing(name, "an array of strings"));
    }

    public Optional<List<String>> optionalTexts(String name, int mostItems, int limit) {
        return value(name, JsonArray.class, "an array of strings").map(array -> {
            if (array.size() > mostItems) {
                throw new Refusal(413, quoted(name) + " may hold at most " + mostItems + " items.");
            }
            List<String> texts = new ArrayList<>();
            for (Object item : array) {
                if (!(item instanceof String text)) {
                    throw Refusal.badRequest(quoted(name) + " must be an array of strings.");
                }
                texts.add(within(name, text, limit));
            }
            return texts;
        });
    }

    public Optional<Boolean> flag(String name) {
        return value(name, Boolean.class, "true or false");
    }

    /** A number beyond the range of an int is held to that range. */
    public Optional<Integer> wholeNumber(String name) {
        return value(name, Number.class, "a whole number")
                .map(Number::doubleValue)
                .map(number -> {
                    if (number != Math.rint(number)) {
                        throw Refusal.badRequest(quoted(name) + " must be a whole number.");
                    }
                    return number.intValue();
                });
    }

    /** One of an enum's constants, in any case. */
    public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return optionalText(name, ID_LIMIT)
                .map(text -> constants.stream()
                        .filter(constant -> constant.name().equalsIgnoreCase(text.strip()))
                        .findFirst()
                        .orElseThrow(() -> Refusal.badRequest(quoted(name) + " must be one of "
                                + constants.toString().toLowerCase(Locale.ROOT) + ".")));
    }

    /** A nested object, empty if absent. */
    public Fields object(String name) {
        return new Fields(value(name, JsonObject.class, "an object").orElseGet(JsonObject::new), path + name + ".");
    }

    static String checkedId(String name, String id) {
        if (id.isBlank() || id.length() > ID_LIMIT || id.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.badRequest(
                    "\"" + name + "\" must be 1 to " + ID_LIMIT + " characters with no control characters.");
        }
        return id;
    }

    private <T> Optional<T> value(String name, Class<T> type, String expected) {
        Object value = json.getValue(name);
        if (value != null && !type.isInstance(value)) {
            throw Refusal.badRequest(quoted(name) + " must be " + expected + ".");
        }
        return Optional.ofNullable(value).map(type::cast);
    }

    private String within(String name, String text, int limit) {
        if (text.length() > limit) {
            throw new Refusal(413, quoted(name) + " is too long: the limit is " + limit + " characters.");
        }
        return text;
    }

    private Refusal missing(String name, String expected) {
        return Refusal.badRequest(quoted(name) + " is missing. Send it as " + expected + ".");
    }

    private String quoted(String name) {
        return "\"" + path + name + "\"";
    }
}
