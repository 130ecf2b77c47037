package dev.potluck.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.potluck.bot.BotOptions;
import dev.potluck.messages.Content;
import dev.potluck.testing.Talker;
import dev.potluck.testing.TestBot;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SQLite's page limit fails a write with the same error as a full disk. */
class FullDiskTest {
    @Test
    void refusesClearlyAndLosesNothingThatWasAcknowledged(@TempDir Path folder) {
        try (TestBot bot = new TestBot(new SqliteFile(folder.resolve("potluck.db")), BotOptions.DEFAULT, core -> {})) {
            Talker cook = bot.person("cook");
            bot.sql(sql -> sql.number("PRAGMA max_page_count = " + (sql.number("PRAGMA page_count") + 10)));
            int acknowledged = 0;
            Throwable refusal = null;
            while (refusal == null && acknowledged < 2_000) {
                try {
                    bot.bot()
                            .hub()
                            .inbox()
                            .accept(List.of(cook.event(new Content.Text("/add 2 eggs"))))
                            .join();
                    acknowledged++;
                } catch (CompletionException e) {
                    refusal = e.getCause();
                }
            }
            assertThat(refusal).isInstanceOf(UnavailableException.class).hasMessageContaining("full");

            await().ignoreExceptions().until(() -> bot.sql(sql -> sql.number("PRAGMA max_page_count = 1000000") > 0));
            cook.say("/pantry");
            assertThat(cook.pantry()).containsExactly(2 * acknowledged + " eggs");
        }
    }
}
