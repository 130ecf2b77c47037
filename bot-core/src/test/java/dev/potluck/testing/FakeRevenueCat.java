package dev.potluck.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.potluck.plans.revenuecat.RevenueCatOptions;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** RevenueCat's subscriber look-up, refusing what the real one refuses. */
public final class FakeRevenueCat implements AutoCloseable {
    public static final String KEY = "sk_test";

    private static final String SUBSCRIBERS = "/v1/subscribers/";

    /** The ids that were asked for, in order. */
    public final List<String> lookUps = new CopyOnWriteArrayList<>();

    private final Map<String, JsonObject> entitlements = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private volatile Answer forced;
    private volatile CompletableFuture<Void> released = CompletableFuture.completedFuture(null);

    private record Answer(int status, String body) {}

    public FakeRevenueCat() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    public RevenueCatOptions options() {
        return new RevenueCatOptions(KEY, "premium", url(), URI.create("https://pay.example.org/token"));
    }

    /** With no expiry, it is for life. */
    public void entitle(String subscriber, Instant expires) {
        entitle(subscriber, "premium", expires, null);
    }

    public void entitle(String subscriber, String entitlement, Instant expires, Instant graceEnds) {
        JsonObject details = new JsonObject()
                .put("expires_date", expires)
                .put("grace_period_expires_date", graceEnds)
                .put("product_identifier", "monthly");
        entitlements.put(subscriber, new JsonObject().put(entitlement, details));
    }

    public void failWith(int status, String body) {
        forced = new Answer(status, body);
    }

    /** Answers are made as usual, but not sent until {@link #mend}. */
    public void hang() {
        released = new CompletableFuture<>();
    }

    public void mend() {
        forced = null;
        released.complete(null);
    }

    @Override
    public void close() {
        mend();
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Answer answer = answer(exchange);
            released.join();
            byte[] body = answer.body().getBytes(StandardCharsets.UTF_8);
            if (answer.status() == 429) {
                exchange.getResponseHeaders().add("Retry-After", "30");
            }
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Answer answer(HttpExchange exchange) {
        String path = exchange.getRequestURI().getPath();
        if (!path.startsWith(SUBSCRIBERS) || path.indexOf('/', SUBSCRIBERS.length()) >= 0) {
            return new Answer(404, "{\"code\":7117}");
        }
        if (!("Bearer " + KEY).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            return new Answer(401, "{\"code\":7225}");
        }
        if (exchange.getRequestHeaders().containsKey("X-Platform")) {
            return new Answer(403, "{\"code\":7243}");
        }
        String id = path.substring(SUBSCRIBERS.length());
        JsonObject held = entitlements.putIfAbsent(id, new JsonObject());
        JsonObject subscriber = new JsonObject()
                .put("entitlements", held == null ? new JsonObject() : held)
                .put("management_url", "https://billing.example.org/manage");
        Answer usual = new Answer(
                held == null ? 201 : 200,
                new JsonObject().put("subscriber", subscriber).encode());
        lookUps.add(id);
        return Objects.requireNonNullElse(forced, usual);
    }
}
