package dev.potluck.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.potluck.bot.BotOptions;
import dev.potluck.messages.Button;
import dev.potluck.restrictions.Restriction;
import dev.potluck.testing.Talker;
import dev.potluck.testing.TestBot;
import dev.potluck.testing.TestStores;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @TempDir
    Path folder;

    private static TestBot on(Location location) {
        return new TestBot(location, BotOptions.DEFAULT, bot -> {});
    }

    private SqliteFile sqlite(String name) {
        return new SqliteFile(folder.resolve(name));
    }

    private static Button fill(TestBot bot) {
        bot.person("cook").say("I'm allergic to sesame");
        return bot.person("cook").say("/add 1/3 cup oats, 6 eggs").button("Undo");
    }

    private static void assertWhole(Location location, Button undo) {
        try (TestBot bot = on(location)) {
            Talker cook = bot.person("cook");
            assertThat(cook.pantry()).containsExactly("⅓ cup oats", "6 eggs");
            assertThat(cook.preferences().restrictions())
                    .extracting(Restriction::id)
                    .containsExactly("sesame");

            cook.say("/add rice");
            cook.tap(undo);
            assertThat(cook.pantry()).containsExactly("rice");
        }
    }

    @Test
    void aLiveStoreOfEitherKindRestoresIntoEither() {
        for (Location source : List.of(sqlite("source.db"), TestStores.postgres())) {
            Path backup = folder.resolve(source.dialect() + ".backup");
            Button undo;
            try (TestBot bot = on(source)) {
                undo = fill(bot);
                Backups.write(source, backup);
                bot.person("cook").say("/add too late");
            }
            for (Location target : List.of(source, sqlite(source.dialect() + ".db"), TestStores.postgres())) {
                Backups.restore(backup, target, folder.resolve(Tokens.random()));
                assertWhole(target, undo);
            }
        }
    }

    @Test
    void movesToAnEmptyPostgresOnly() {
        Button undo;
        try (TestBot bot = on(sqlite("potluck.db"))) {
            undo = fill(bot);
        }
        PostgresServer target = TestStores.postgres();
        Backups.move(sqlite("potluck.db"), target);

        assertWhole(target, undo);
        assertThatThrownBy(() -> Backups.move(sqlite("potluck.db"), target)).hasMessageContaining("already holds");
    }

    @Test
    void refusesWhatWouldLoseData() throws IOException {
        SqliteFile store = sqlite("potluck.db");
        Path backup = folder.resolve("backup.db");
        Path aside = folder.resolve("aside.db");
        Button undo;
        try (TestBot bot = on(store)) {
            undo = fill(bot);
            Backups.write(store, backup);
            assertThatThrownBy(() -> Backups.write(store, backup)).hasMessageContaining("already there");
            assertThatThrownBy(() -> Backups.restore(backup, store, aside)).hasMessageContaining("Stop it first");
        }
        byte[] whole = Files.readAllBytes(backup);
        for (byte[] bad : List.of(
                new byte[0], "not a store".getBytes(StandardCharsets.UTF_8), Arrays.copyOf(whole, whole.length / 2))) {
            Path file = Files.write(folder.resolve("bad.db"), bad);
            assertThatThrownBy(() -> Backups.restore(file, store, aside)).hasMessageContaining("Nothing was changed");
        }
        assertWhole(store, undo);
    }
}
