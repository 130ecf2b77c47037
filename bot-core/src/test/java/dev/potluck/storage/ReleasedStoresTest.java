package dev.potluck.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.bot.BotOptions;
import dev.potluck.plans.premium.Account;
import dev.potluck.plans.premium.Grants;
import dev.potluck.restrictions.Restriction;
import dev.potluck.testing.Talker;
import dev.potluck.testing.TestBot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every release keeps a store that it wrote, which later ones must open whole. Those files never change. To add this
 * release's, run this class with {@code -Drelease=VERSION}.
 */
class ReleasedStoresTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(RELEASES)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasedStoreOpensWhole(Path release) throws IOException, SQLException {
        SqliteFile store = new SqliteFile(Files.copy(release, folder.resolve("potluck.db")));
        Map<String, String> before = rowCounts(store);

        Migrations.apply(store);

        assertThat(rowCounts(store)).containsAllEntriesOf(before);
        assertWhole(store);
    }

    @Test
    void soDoesOneThatThisVersionWrites() {
        SqliteFile store = new SqliteFile(folder.resolve("potluck.db"));
        fill(store);
        if (System.getProperty("release") != null) {
            Backups.write(store, RELEASES.resolve(System.getProperty("release") + ".db"));
        }

        assertWhole(store);
    }

    private static void fill(SqliteFile store) {
        try (TestBot test = new TestBot(store, BotOptions.DEFAULT, bot -> {})) {
            Talker cook = test.person("cook");
            cook.say("I'm allergic to sesame");
            cook.say("I cook for 3");
            cook.say("my time zone is Europe/Berlin");
            cook.say("remind me every day at 6 pm");
            cook.say("/add 6 eggs, 1/3 cup oats, jalapeños, zorblax");
            cook.say("I have milk until tomorrow");
            cook.say("/buy 2 lemons, bin bags");
            cook.say(
                    "/import Jam toast\nIngredients\n2 slices bread\n1 tbsp jam\nMethod\nToast the bread.\nSpread the jam on it.");
            cook.say("/add 500 g rice");
            test.sql(sql -> {
                Grants.grant(sql, new Account(Account.API, "cook"), null, test.clock.instant());
                return true;
            });

            test.member("cook", "flat").say("/add pasta, tomatoes");
            test.member("lodger", "flat").say("/household join");
            test.member("cook", "flat").say("/dinner");
            test.member("lodger", "flat").say("/bring wine");
            test.member("cook", "flat").say("/dinner vote");
            test.member("cook", "flat").say("/dinner vote 1");
        }
    }

    private static void assertWhole(SqliteFile store) {
        try (TestBot test = new TestBot(store, BotOptions.DEFAULT, bot -> {})) {
            Talker cook = test.person("cook");
            Talker.Heard before = cook.screen();
            assertThat(cook.pantry())
                    .containsExactly("6 eggs", "⅓ cup oats", "jalapeños", "zorblax", "milk", "500 g rice");
            assertThat(cook.shoppingList()).containsExactly("2 lemons", "bin bags");
            assertThat(cook.preferences().restrictions())
                    .containsExactly(new Restriction("sesame", Restriction.Kind.ALLERGY));
            assertThat(cook.say("/preferences").text()).contains("3", "Berlin");
            assertThat(cook.say("/saved").text()).contains("Jam toast");
            assertThat(cook.say("/search jam").text()).contains("Jam toast");
            assertThat(cook.say("/plan").text()).contains("Premium");
            assertThat(test.person("lodger").pantry()).containsExactly("pasta", "tomatoes");
            assertThat(test.member("cook", "flat").say("/dinner").text()).contains("wine", "1 vote");

            cook.tap(before.button("Undo"));
            assertThat(cook.preferences().restrictions()).isEmpty();
            cook.say("/undo");
            assertThat(cook.pantry()).doesNotContain("500 g rice");

            int replies = cook.screen().replies().size();
            test.clock.advance(Duration.ofHours(6));
            Awaitility.await("the reminder").until(() -> cook.screen().replies().size() > replies);
        }
    }

    private static Map<String, String> rowCounts(SqliteFile store) throws SQLException {
        Map<String, String> counts = new TreeMap<>();
        try (Connection connection = store.dataSource().getConnection()) {
            for (String table : TableCopy.column(
                    connection,
                    "SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT GLOB 'sqlite_*' AND name NOT GLOB 'flyway_*'")) {
                counts.put(
                        table,
                        TableCopy.column(connection, "SELECT count(*) FROM " + table)
                                .get(0));
            }
        }
        return counts;
    }
}
