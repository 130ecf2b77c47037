package dev.potluck.web.chat;

import dev.potluck.web.TestServer;
import io.vertx.core.json.JsonObject;
import java.util.stream.Stream;

/** One visitor: a cookie, and headers to send with it. */
final class Browser {
    final TestServer.Response greeting;
    private final TestServer server;
    private final String[] headers;

    Browser(TestServer server, String... headers) {
        this.server = server;
        this.greeting = server.post("/chat/session", "", headers);
        String cookie = greeting.header("Set-Cookie").split(";", 2)[0];
        this.headers =
                Stream.concat(Stream.of(headers), Stream.of("Cookie", cookie)).toArray(String[]::new);
    }

    TestServer.Response get(String path) {
        return server.get(path, headers);
    }

    TestServer.Response post(String path, Object body) {
        return server.post(path, body, headers);
    }

    TestServer.Response say(String text) {
        return post("/chat/messages", new JsonObject().put("text", text));
    }

    String read(String path) {
        return get(path).raw().body();
    }

    String account() {
        return greeting.json().getString("id").substring("web:".length());
    }

    String[] headers() {
        return headers.clone();
    }
}
