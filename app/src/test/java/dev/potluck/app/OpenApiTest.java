package dev.potluck.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.bot.Bot;
import dev.potluck.web.WebServer;
import io.vertx.core.json.JsonObject;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
    private static final Pattern REFERENCE = Pattern.compile("\"\\$ref\":\"#/components/(\\w+)/(\\w+)\"");

    @Test
    void describesEveryRouteAndNoOther(@TempDir Path folder) throws Exception {
        Configuration configuration = new Configuration(
                new Settings(Map.of(), Map.of("POTLUCK_DATA_DIR", folder.toString(), "POTLUCK_PORT", "0")));
        var meters = Metrics.registry();
        try (Bot bot = configuration.openBot(meters);
                WebServer server = ServeCommand.server(configuration, bot, meters);
                InputStream body = URI.create("http://127.0.0.1:" + server.start() + "/openapi.json")
                        .toURL()
                        .openStream()) {
            JsonObject document = new JsonObject(new String(body.readAllBytes(), StandardCharsets.UTF_8));
            JsonObject paths = document.getJsonObject("paths");
            Stream<String> described = paths.fieldNames().stream()
                    .flatMap(path -> paths.getJsonObject(path).fieldNames().stream()
                            .filter(method -> !method.equals("parameters"))
                            .map(method -> method.toUpperCase(Locale.ROOT) + " " + path));

            assertThat(described).containsExactlyInAnyOrderElementsOf(server.routes());
            assertThat(REFERENCE.matcher(document.encode()).results())
                    .isNotEmpty()
                    .allSatisfy(reference -> assertThat(document.getJsonObject("components")
                                    .getJsonObject(reference.group(1))
                                    .fieldNames())
                            .contains(reference.group(2)));
        }
    }
}
