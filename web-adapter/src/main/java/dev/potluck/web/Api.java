package dev.potluck.web;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Where endpoints add their routes. */
public final class Api {
    /** The platform that API callers' ids belong to. */
    public static final String PLATFORM = "api";

    /** The largest JSON body, in bytes. */
    public static final int BODY_LIMIT = 1024 * 1024;

    private static final int IN_FLIGHT_LIMIT = 5_000;
    private static final long IN_FLIGHT_BYTES = 64L * 1024 * 1024;

    /** Runs off the event loop, and must not wait for anything. It may throw a {@link Refusal}, or fail with one. */
    @FunctionalInterface
    public interface Endpoint {
        CompletableFuture<JsonObject> answer(Request request);
    }

    private final Router router;
    private final Guard guard;
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicLong bytesInFlight = new AtomicLong();

    Api(Router router, Guard guard) {
        this.router = router;
        this.guard = guard;
    }

    public static JsonObject success() {
        return new JsonObject().put("success", true);
    }

    /** A route for those who may use the API. */
    public void get(String path, Endpoint endpoint) {
        guarded(HttpMethod.GET, path, json(0, endpoint));
    }

    public void post(String path, Endpoint endpoint) {
        post(path, BODY_LIMIT, endpoint);
    }

    public void post(String path, int bodyLimit, Endpoint endpoint) {
        guarded(HttpMethod.POST, path, json(bodyLimit, endpoint));
    }

    /** A route for those who may use the API, which writes its own response. */
    public void guarded(HttpMethod method, String path, Handler<RoutingContext> handler) {
        open(method, path, context -> {
            guard.check(context.request());
            handler.handle(context);
        });
    }

    /** A route that anyone can reach, so it does its own checking. The handler runs on the event loop. */
    public void open(HttpMethod method, String path, Handler<RoutingContext> handler) {
        router.route(method, path).handler(handler);
    }

    /** Turns an endpoint into a handler that reads a bounded body and answers in JSON. */
    public Handler<RoutingContext> json(int bodyLimit, Endpoint endpoint) {
        return context -> body(context, bodyLimit)
                .compose(body ->
                        context.vertx().executeBlocking(() -> endpoint.answer(new Request(context, body)), false))
                .compose(answer ->
                        Future.fromCompletionStage(answer, context.vertx().getOrCreateContext()))
                .onSuccess(answer -> send(context, 200, answer))
                .onFailure(context::fail);
    }

    static void send(RoutingContext context, int status, JsonObject body) {
        if (!context.response().closed() && !context.response().ended()) {
            context.response()
                    .setStatusCode(status)
                    .putHeader("Content-Type", "application/json; charset=utf-8")
                    .putHeader("Cache-Control", "no-store")
                    .end(body.toBuffer());
        }
    }

    private Future<Buffer> body(RoutingContext context, int limit) {
        HttpServerRequest request = context.request();
        Buffer body = Buffer.buffer();
        Promise<Buffer> whole = Promise.promise();
        context.addEndHandler(ended -> {
            whole.tryFail(Refusal.badRequest("The connection closed before the body arrived."));
            inFlight.decrementAndGet();
            bytesInFlight.addAndGet(-body.length());
        });
        if (inFlight.incrementAndGet() > IN_FLIGHT_LIMIT) {
            return Future.failedFuture(busy());
        }
        String declared = request.getHeader("Content-Length");
        if (declared != null && Long.parseLong(declared.strip()) > limit) {
            return Future.failedFuture(tooLarge(limit));
        }
        if (request.isEnded()) {
            return Future.succeededFuture(body);
        }
        request.handler(chunk -> {
                    if (body.length() + chunk.length() > limit) {
                        whole.tryFail(tooLarge(limit));
                    } else if (bytesInFlight.get() > IN_FLIGHT_BYTES) {
                        whole.tryFail(busy());
                    } else if (!whole.future().isComplete()) {
                        body.appendBuffer(chunk);
                        bytesInFlight.addAndGet(chunk.length());
                    }
                })
                .endHandler(end -> whole.tryComplete(body))
                .resume();
        return whole.future();
    }

    private static Refusal tooLarge(int limit) {
        return new Refusal(413, "The body is too large: this route takes at most " + limit + " bytes.");
    }

    private static Refusal busy() {
        return new Refusal(503, "The server is overloaded. Try again shortly.", Duration.ofSeconds(1));
    }
}
