package dev.potluck.web;

import dev.potluck.delivery.Hub;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;

/** A real server on a free loopback port, and a client for it. */
public final class TestServer implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final WebServer server;
    public final int port;

    public record Response(int status, HttpResponse<String> raw) {
        public JsonObject json() {
            return new JsonObject(raw.body());
        }

        public String error() {
            return json().getString("error");
        }

        public String header(String name) {
            return raw.headers().firstValue(name).orElse(null);
        }
    }

    public TestServer(Hub hub, WebOptions options, Endpoints... endpoints) {
        server = new WebServer(hub, options);
        List.of(endpoints).forEach(server::add);
        try {
            port = server.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Headers are given as name, value, name, value. */
    public Response get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Response post(String path, Object body, String... headers) {
        byte[] bytes = body instanceof byte[] raw ? raw : body.toString().getBytes(StandardCharsets.UTF_8);
        return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(bytes), headers);
    }

    public Response send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(1))
                .method(method, body);
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Response(response.statusCode(), response);
    }

    @Override
    public void close() {
        server.close();
    }
}
