package dev.potluck.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.bot.Bot;
import dev.potluck.messages.Command;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The docs say what the program does. */
class ManualTest {
    private static final Path PROJECT = Path.of("..");

    private static String page(String name) throws IOException {
        return Files.readString(PROJECT.resolve(name)).replace("\r\n", "\n");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    @Test
    void theCommandTableIsTheCatalogue(@TempDir Path folder) throws IOException {
        Configuration configuration =
                new Configuration(new Settings(Map.of(), Map.of("POTLUCK_DATA_DIR", folder.toString())));
        try (Bot bot = configuration.openBot(new SimpleMeterRegistry())) {
            String table = bot.commands().stream()
                    .map(ManualTest::row)
                    .collect(Collectors.joining("", "| --- | --- |\n", "\n"));

            assertThat(page("docs/using.md")).contains(table);
        }
    }

    private static String row(Command command) {
        String hint = command.hint().isEmpty() ? "" : " [" + command.hint() + "]";
        return "| `/" + command.name() + hint + "` | " + command.description() + " |\n";
    }

    @Test
    void everyCommandOfTheProgramIsListed() throws IOException {
        assertThat(found("`\\./potluck ([a-z-]+)", page("docs/running.md")))
                .containsExactlyInAnyOrderElementsOf(
                        new CommandLine(Main.class).getSubcommands().keySet());
    }

    @Test
    void everySettingIsListedAndNoOther() throws IOException {
        Settings settings = new Settings(Map.of(), Map.of());

        assertThat(found("`((?!JAVA_)[A-Z]+_[A-Z_]+)`", page("docs/settings.md")))
                .containsExactlyInAnyOrderElementsOf(new Configuration(settings).settings.names());
    }

    @Test
    void theExampleSettingsAreWellFormed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve(".env"), page("config/example.env").replaceAll("(?m)^#(?=[A-Z])", ""));
        Map<String, String> example = EnvFile.read(file);

        assertThat(new Configuration(new Settings(Map.of(), example)).settings.names())
                .containsAll(example.keySet())
                .contains("TELEGRAM_BOT_TOKEN");
    }

    @Test
    void linksLeadToPagesAndHeadingsThatExist() throws IOException {
        try (Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
            for (Path from : Stream.concat(Stream.of(PROJECT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                for (String link : found("]\\((?!http)([^)]+)\\)", Files.readString(from))) {
                    assertLeadsSomewhere(from, link);
                }
            }
        }
    }

    private static void assertLeadsSomewhere(Path from, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]);
        assertThat(target).as("%s in %s", link, from).exists();
        if (parts.length > 1) {
            assertThat(found("(?m)^#+ (.+)$", Files.readString(target)))
                    .as("%s in %s", link, from)
                    .anyMatch(heading ->
                            heading.replaceAll("[^\\w -]", "").replace(' ', '-').equalsIgnoreCase(parts[1]));
        }
    }
}
