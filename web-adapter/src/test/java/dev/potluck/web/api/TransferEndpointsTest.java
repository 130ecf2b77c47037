package dev.potluck.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.testing.TestBot;
import dev.potluck.web.TestServer;
import dev.potluck.web.TestServer.Response;
import dev.potluck.web.WebOptions;
import io.vertx.core.json.JsonObject;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferEndpointsTest {
    private static TestBot bot;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        bot = TestBot.in(folder);
        server = new TestServer(
                bot.bot().hub(),
                WebOptions.local(0),
                new TransferEndpoints(bot.bot().transfer()));
    }

    @AfterAll
    static void stop() {
        server.close();
        bot.close();
    }

    @Test
    void importsAFileAndCarriesItToAnotherUser() {
        byte[] file = "Food;Qty;Use by\r\njalapeños;0,5 kg;20.01.2027\r\n".getBytes(Charset.forName("windows-1252"));
        JsonObject answer = server.post("/v1/users/cook/pantry", file).json();
        JsonObject item = answer.getJsonArray("items").getJsonObject(0);
        assertThat(item.getString("name")).isEqualTo("jalapeños");
        assertThat(item.getString("useBy")).isEqualTo("2027-01-20");
        assertThat(answer.getJsonArray("notes").encode()).contains("windows-1252", "day first");

        String export = server.get("/v1/users/cook/export").raw().body();
        assertThat(server.post("/v1/users/guest/pantry", export).json().getBoolean("restored"))
                .isTrue();
        assertThat(bot.person("guest").pantry()).containsExactly("0.5 kg jalapeños");
    }

    @Test
    void namesTheOptionThatSettlesADoubt() {
        String file = "Food,Use by\nmilk,01/02/2027";
        Response refused = server.post("/v1/users/unsure/pantry", file);
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.error()).contains("Line 2", "?dates=dmy or ?dates=mdy");
        assertThat(server.post("/v1/users/unsure/pantry?dates=mdy", file).raw().body())
                .contains("2027-01-02");
    }

    @Test
    void refusesBadRequests() {
        assertThat(server.post("/v1/users/cook/pantry", "").status()).isEqualTo(400);
        assertThat(server.post("/v1/users/cook/pantry?dates=soon", "eggs").status())
                .isEqualTo(400);
        assertThat(server.post("/v1/users/cook/pantry?charset=runes", "eggs").status())
                .isEqualTo(400);
        assertThat(server.post("/v1/users/cook/pantry", "{\"eggs\": 6}").status())
                .isEqualTo(422);
    }

    @Test
    void exportsNothingForAStranger() {
        JsonObject export = server.get("/v1/users/stranger/export").json();
        assertThat(export.getJsonArray("accounts")).isEmpty();
        assertThat(export.getJsonObject("data").getJsonArray("pantry")).isEmpty();
    }
}
