package dev.potluck.web;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** A request whose body has arrived whole. */
public final class Request {
    private static final Buffer BYTE_ORDER_MARK = Buffer.buffer("\uFEFF");

    private final RoutingContext context;
    private final Buffer body;

    Request(RoutingContext context, Buffer body) {
        this.context = context;
        this.body = body;
    }

    /** For cookies and response headers. */
    public RoutingContext context() {
        return context;
    }

    public byte[] bytes() {
        return body.getBytes();
    }

    public Fields json() {
        int mark = BYTE_ORDER_MARK.length();
        Buffer text = body.length() >= mark && body.slice(0, mark).equals(BYTE_ORDER_MARK)
                ? body.getBuffer(mark, body.length())
                : body;
        try {
            if (io.vertx.core.json.Json.decodeValue(text) instanceof JsonObject object) {
                return new Fields(object, "");
            }
        } catch (DecodeException e) {
            throw Refusal.badRequest("The body is not valid JSON in UTF-8. Send one JSON object.");
        }
        throw Refusal.badRequest("The body must be a JSON object.");
    }

    /** An id in the path, such as {@code :user}. */
    public String pathId(String name) {
        return Fields.checkedId(name, context.pathParam(name));
    }

    public Optional<String> query(String name) {
        return Optional.ofNullable(context.queryParams().get(name));
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(context.request().getHeader(name));
    }
}
