package dev.potluck.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.potluck.messages.Attachment;
import dev.potluck.messages.Block;
import dev.potluck.messages.Chat;
import dev.potluck.messages.Content;
import dev.potluck.people.People;
import dev.potluck.storage.Dialect;
import dev.potluck.storage.Json;
import dev.potluck.storage.Tokens;
import dev.potluck.testing.Talker;
import dev.potluck.testing.Talker.Heard;
import dev.potluck.testing.TestBot;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class TransferTest {
    private static final String RECIPE = """
            Quokka pancakes
            Ingredients
            2 eggs
            100 g flour
            300 ml milk
            Method
            1. Whisk everything together.
            2. Fry thin pancakes in a hot pan.
            """;

    private static TestBot bot;
    private final String name = Tokens.random();
    private final Talker cook = bot.person(name);

    @BeforeAll
    static void start(@TempDir Path folder) {
        bot = TestBot.in(folder);
    }

    @AfterAll
    static void stop() {
        bot.close();
    }

    @Test
    void stocksThePantryOnceHoweverOftenAFileIsSent() {
        cook.say("I have 2 eggs");
        Content file = file("Food;Qty;Price\neggs;6;2,10\nflour;1,5 kg;0,99");
        Heard heard = cook.send(file);
        assertThat(heard.text()).contains("Put 2 foods in the pantry: 6 eggs and 1.5 kg flour.", "Price");
        cook.send(file);
        assertThat(cook.pantry()).containsExactly("6 eggs", "1.5 kg flour");
        cook.tap(heard.button("Undo"));
        assertThat(cook.pantry()).containsExactly("2 eggs");
    }

    @Test
    void asksAboutADateThatCouldBeEither() {
        Heard heard = cook.send(file("Food,Use by\nmilk,01/02/2027"));
        assertThat(cook.pantry()).isEmpty();
        assertThat(cook.tap(heard.button("Day first")).text()).contains("milk (use by 1 Feb 2027)");
    }

    @Test
    void tellsARecipeFromAListOfFoods() {
        assertThat(cook.send(file(RECIPE)).intents()).contains("recipe.import");
        assertThat(cook.pantry()).isEmpty();
        cook.send(file("Ingredients\n2 eggs\n100 g flour\n300 ml milk"));
        assertThat(cook.pantry()).containsExactly("2 eggs", "100 g flour", "300 ml milk");
    }

    @Test
    void refusesALargeFileUnread() {
        Attachment large = Attachment.remote("pantry.csv", Transfer.MOST_BYTES + 1, "never-fetched");
        assertThat(cook.send(new Content.Document(large, "")).text()).contains("too large");
    }

    @Test
    void anExportComesBackWhole() {
        fill(cook);
        String export = export(cook);
        Talker newcomer = bot.person(Tokens.random());
        assertThat(newcomer.send(file(export)).text()).startsWith("I have brought back everything");
        newcomer.send(file(export));

        assertThat(essence(export(newcomer))).isEqualTo(essence(export));
        assertThat(export).contains("https://schema.org", "saffron", "tahini", "lupin", "18:30");
        long timers = bot.sql(sql -> sql.number(
                "SELECT count(*) FROM timers JOIN reminders ON timer = name WHERE chat IS NOT NULL AND person = ?",
                People.find(
                                sql,
                                "api",
                                newcomer.event(new Content.Text("")).sender().account())
                        .orElseThrow()
                        .id()));
        assertThat(timers).isOne();
    }

    @Test
    void aDamagedExportChangesNothing() {
        fill(cook);
        String export = export(cook);
        Talker newcomer = bot.person(Tokens.random());
        ObjectNode damaged = Json.read(export, ObjectNode.class);
        damaged.withObject("/data").put("preferences", 7);

        assertThat(newcomer.send(file(damaged.toString())).text()).contains("\"preferences\"", "changed nothing");
        assertThat(newcomer.send(file(export.substring(0, 200))).text()).contains("cut short");
        assertThat(newcomer.send(file(damaged.put("version", 2).toString())).text())
                .contains("version 2");
        assertThat(newcomer.pantry()).isEmpty();
    }

    @Test
    void keepsExportsOutOfGroups() {
        Talker inGroup = bot.member(name, "flat");
        assertThat(inGroup.say("/export").text()).contains("private chat").doesNotContain("format");
        assertThat(inGroup.send(file(export(cook))).text()).contains("private chat");
    }

    @Test
    void forgetsEveryWordAndIdOnEveryAccount(@TempDir Path folder) {
        try (TestBot own = TestBot.in(folder)) {
            Talker leaver = own.person("leaver-api");
            String person = leaver.person().id();
            own.sql(sql -> sql.update("INSERT INTO identities VALUES ('other', 'leaver-other', ?)", person));
            Talker linked = own.talker(Chat.direct("other", "direct-channel"), "leaver-other");
            Talker housemate = own.member("housemate", "flat");
            fill(leaver);
            leaver.tap(leaver.say("/list").button("tahini"));
            linked.send(new Content.Text("I have sumac", "message-1"));
            linked.say("/export");
            own.member("leaver-api", "flat").say("I'm allergic to celery");
            housemate.say("/buy rice");
            Heard list = housemate.say("/list");
            List<String> traces = List.of(
                    person,
                    "leaver",
                    "direct-channel",
                    "saffron",
                    "tahini",
                    "sumac",
                    "quokka",
                    "lupin",
                    "celery",
                    "message-1",
                    Tokens.fingerprint("I have sumac"));
            assertThat(everyRow(own)).containsIgnoringCase("quokka").contains(traces.subList(0, 6));

            assertThat(leaver.say("/forget").text()).contains("paid plan is not cancelled");
            leaver.say("no");
            assertThat(leaver.pantry()).isNotEmpty();
            assertThat(leaver.tap(leaver.say("/forget").button("Yes")).text()).startsWith("Done.");

            own.clock.advance(Duration.ofMinutes(11));
            own.bot().prune().join();
            assertThat(everyRow(own)).doesNotContainIgnoringCase(traces.toArray(String[]::new));
            assertThat(housemate.tap(list.button("rice")).text()).contains("✓ rice");
            assertThat(leaver.say("/pantry").text()).contains("empty");
        }
    }

    private static void fill(Talker talker) {
        talker.say("I have 2 g saffron");
        talker.say("milk until Friday");
        talker.say("/buy 2 jars tahini");
        talker.say("I'm allergic to lupin");
        talker.say("remind me every day at 6:30 pm");
        talker.send(file(RECIPE));
    }

    private static String everyRow(TestBot bot) {
        return bot.sql(sql -> {
            String tables = sql.dialect() == Dialect.SQLITE
                    ? "SELECT name FROM sqlite_master WHERE type = 'table'"
                    : "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()";
            return sql.texts(tables).stream()
                    .flatMap(table -> sql.list(row -> table + cells(row), "SELECT * FROM " + table).stream())
                    .collect(Collectors.joining("\n"));
        });
    }

    private static List<String> cells(ResultSet row) throws SQLException {
        List<String> cells = new ArrayList<>();
        for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
            cells.add(row.getString(i));
        }
        return cells;
    }

    private static String export(Talker talker) {
        return talker.say("/export").replies().stream()
                .flatMap(reply -> reply.blocks().stream())
                .filter(Block.Download.class::isInstance)
                .map(block -> ((Block.Download) block).content())
                .findFirst()
                .orElseThrow();
    }

    /** The data without the shelf entries' ids, which are drawn anew. */
    private static JsonNode essence(String export) {
        JsonNode data = Json.read(export, JsonNode.class).path("data");
        data.findParents("id").stream()
                .filter(entry -> entry.has("addedAt"))
                .forEach(entry -> ((ObjectNode) entry).remove("id"));
        return data;
    }

    private static Content file(String text) {
        return new Content.Document(Attachment.of("file", text.getBytes(StandardCharsets.UTF_8)), "");
    }
}
