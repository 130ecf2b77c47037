package dev.potluck.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.testing.TestBot;
import dev.potluck.web.TestServer.Response;
import dev.potluck.web.api.CheckEndpoints;
import dev.potluck.web.api.ConversationEndpoints;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebServerTest {
    private static final String HELLO = "{\"user\":\"u\",\"text\":\"/help\"}";
    private static TestBot bot;
    private static TestServer local;

    @BeforeAll
    static void start(@TempDir Path folder) {
        bot = TestBot.in(folder);
        local = server(WebOptions.local(0));
    }

    @AfterAll
    static void stop() {
        local.close();
        bot.close();
    }

    private static TestServer server(WebOptions options) {
        return new TestServer(
                bot.bot().hub(),
                options,
                new ConversationEndpoints(bot.bot().hub(), user -> CompletableFuture.completedFuture("free")),
                new CheckEndpoints(TestBot.KNOWLEDGE));
    }

    @Test
    void aMessageIsStoredOnceAndItsButtonsWork() {
        JsonObject message = JsonObject.of("user", "cook", "text", "/add 6 eggs", "id", "1");
        JsonObject answer = local.post("/v1/messages", message).json();
        assertThat(local.post("/v1/messages/", message).json()).isEqualTo(answer);
        assertThat(answer.getJsonArray("intents")).containsExactly("pantry.add");
        assertThat(local.get("/v1/users/cook").json().getJsonArray("pantry").encode())
                .isEqualTo("[{\"name\":\"eggs\",\"food\":\"egg\",\"quantity\":6,\"unit\":null}]");

        String undo = answer.getJsonArray("replies")
                .getJsonObject(0)
                .getJsonArray("buttons")
                .getJsonObject(0)
                .getString("action");
        local.post("/v1/messages", JsonObject.of("user", "cook", "action", undo));
        assertThat(local.get("/v1/users/cook").json().getJsonArray("pantry")).isEmpty();
    }

    @Test
    void twoUsersMayUseTheSameMessageId() {
        for (String user : List.of("a", "b")) {
            local.post("/v1/messages", JsonObject.of("user", user, "text", "/add rice", "id", 7));
            assertThat(local.get("/v1/users/" + user).json().getJsonArray("pantry"))
                    .hasSize(1);
        }
    }

    @Test
    void checksLinesInOrder() {
        JsonArray results = local.post(
                        "/v1/check",
                        JsonObject.of(
                                "ingredients", List.of("coconut milk", "butter or margarine", "2 tbsp blorx"),
                                "restrictions", List.of("Dairy-Free")))
                .json()
                .getJsonArray("results");

        assertThat(results)
                .extracting(result -> ((JsonObject) result).getString("verdict"))
                .containsExactly("ok", "conflict", "unknown");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POST|/v1/messages|{nope|400|not valid JSON",
                "POST|/v1/messages|''|400|not valid JSON",
                "POST|/v1/messages|[]|400|JSON object",
                "POST|/v1/messages|{\"text\":\"hi\"}|400|\"user\" is missing",
                "POST|/v1/messages|{\"user\":\"u\",\"text\":5}|400|\"text\" must be a string",
                "POST|/v1/messages|{\"user\":\"u\"}|400|either",
                "POST|/v1/check|{\"ingredients\":[1],\"restrictions\":[]}|400|array of strings",
                "GET|/v1/messages|''|405|Use POST",
                "DELETE|/v1/users/u|''|405|Use GET",
                "GET|/nowhere|''|404|no such route"
            })
    void aBadRequestNamesItsCause(String method, String path, String body, int status, String cause) {
        Response response = local.send(method, path, HttpRequest.BodyPublishers.ofString(body));

        assertThat(response.status()).isEqualTo(status);
        assertThat(response.json().getBoolean("success")).isFalse();
        assertThat(response.error()).contains(cause);
    }

    @Test
    void anOversizeBodyIsRefusedWhetherOrNotItSaysItsLength() {
        byte[] large = new byte[Api.BODY_LIMIT + 1];
        assertThat(local.post("/v1/messages", large).status()).isEqualTo(413);
        assertThat(local.send(
                                "POST",
                                "/v1/messages",
                                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                        .status())
                .isEqualTo(413);
        assertThat(local.post("/v1/messages", JsonObject.of("user", "u", "text", "a".repeat(20_001)))
                        .error())
                .contains("20000");
    }

    @Test
    void anotherWebsiteCannotUseAKeylessServer() throws IOException {
        Response foreign = local.post("/v1/messages", HELLO, "Origin", "https://other.example");
        assertThat(foreign.status()).isEqualTo(403);
        assertThat(foreign.header("Access-Control-Allow-Origin")).isNull();
        assertThat(local.post("/v1/messages", HELLO, "Origin", "null").status()).isEqualTo(403);
        assertThat(local.post("/v1/messages", HELLO, "X-Forwarded-For", "192.0.2.1")
                        .status())
                .isEqualTo(403);
        assertThat(local.post("/v1/messages", HELLO, "Origin", "http://127.0.0.1:" + local.port)
                        .status())
                .isEqualTo(200);

        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), local.port)) {
            String rebound = "GET /v1/users/u HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(rebound.getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void aKeyIsRequiredWhereSetAndConfiguredOriginsAreLetIn() {
        String origin = "https://app.example";
        try (TestServer keyed = server(new WebOptions("127.0.0.1", 0, "secret", Set.of(origin), null))) {
            assertThat(keyed.post("/v1/messages", HELLO).status()).isEqualTo(401);
            assertThat(keyed.post("/v1/messages", HELLO, "Authorization", "Bearer wrong")
                            .status())
                    .isEqualTo(401);
            assertThat(keyed.get("/healthz").status()).isEqualTo(200);

            Response allowed = keyed.post("/v1/messages", HELLO, "Authorization", "Bearer secret", "Origin", origin);
            assertThat(allowed.status()).isEqualTo(200);
            assertThat(allowed.header("Access-Control-Allow-Origin")).isEqualTo(origin);
            assertThat(keyed.send("OPTIONS", "/v1/messages", HttpRequest.BodyPublishers.noBody(), "Origin", origin)
                            .status())
                    .isEqualTo(204);
        }
    }

    @Test
    void aPublicServerWithNoKeyKeepsItsApiClosed() {
        try (TestServer open = server(new WebOptions("0.0.0.0", 0, null, Set.of(), null))) {
            Response response = open.post("/v1/messages", HELLO);

            assertThat(response.status()).isEqualTo(403);
            assertThat(response.error()).contains("POTLUCK_API_KEY");
            assertThat(open.get("/healthz").status()).isEqualTo(200);
        }
    }
}
