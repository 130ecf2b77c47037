package dev.potluck.web.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.testing.TestBot;
import dev.potluck.web.TestServer;
import dev.potluck.web.WebOptions;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyncEndpointsTest {
    private static final String MILK =
            "{\"shopping_items\": {\"created\": [{\"id\": \"a\", \"name\": \"milk\"}]}, \"notes\": {}}";
    private static TestBot bot;
    private static TestServer server;

    private final String user = UUID.randomUUID().toString();
    private final String path = "/v1/users/" + user + "/sync";

    @BeforeAll
    static void start(@TempDir Path folder) {
        bot = TestBot.in(folder);
        server = new TestServer(
                bot.bot().hub(),
                WebOptions.local(0),
                new SyncEndpoints(bot.bot().hub(), TestBot.KNOWLEDGE));
    }

    @AfterAll
    static void stop() {
        server.close();
        bot.close();
    }

    @Test
    void takesChangesBareOrWrappedAndAnswersAStalePushWith409() {
        long cursor = server.get(path + "?last_pulled_at=null").json().getLong("timestamp");
        assertThat(server.post(path + "?last_pulled_at=" + cursor, MILK).status())
                .isEqualTo(200);
        assertThat(server.post(path, "{\"lastPulledAt\": " + cursor + ", \"changes\": " + MILK + "}")
                        .status())
                .isEqualTo(200);
        assertThat(bot.person(user).shoppingList()).containsExactly("milk");

        TestServer.Response stale =
                server.post(path + "?last_pulled_at=" + cursor, "{\"shopping_items\": {\"deleted\": [\"a\"]}}");
        assertThat(stale.status()).isEqualTo(409);
        assertThat(stale.error()).contains("shopping_items/a", "Pull");
    }

    @Test
    void saysWhatIsWrongWithARequest() {
        assertThat(server.get(path + "?last_pulled_at=yesterday").error()).contains("last_pulled_at");
        assertThat(server.post(path, "{\"recipes\": []}").error()).contains("created, updated and deleted");
        assertThat(server.post(path, MILK.replace("\"a\"", "\"a b\"")).error()).contains("Each id");
        assertThat(server.post(path, MILK.replace("\"milk\"", "7")).status()).isEqualTo(400);
    }
}
