package dev.potluck.web;

import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A request that is answered with a failure. The message says what is wrong and what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final @Nullable Duration retryAfter;

    public Refusal(int status, String message) {
        this(status, message, null);
    }

    public Refusal(int status, String message, @Nullable Duration retryAfter) {
        super(message, null, false, false);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    public static Refusal badRequest(String message) {
        return new Refusal(400, message);
    }

    void send(RoutingContext context) {
        JsonObject body = new JsonObject().put("success", false).put("error", getMessage());
        if (retryAfter != null) {
            long seconds = Math.max(1, retryAfter.plusSeconds(1).minusNanos(1).toSeconds());
            body.put("retryAfter", seconds);
            context.response().putHeader("Retry-After", String.valueOf(seconds));
        }
        Api.send(context, status, body);
    }
}
