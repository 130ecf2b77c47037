package dev.potluck.plans.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.storage.Database;
import dev.potluck.testing.TestStores;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class StoredLedgerTest extends LedgerContract {
    private static Database database;

    @BeforeAll
    static void open(@TempDir Path folder) {
        database = Database.open(TestStores.fresh(folder));
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Override
    Ledger ledger() {
        return new StoredLedger(database);
    }

    @Test
    void pruningDeletesOnlyWhatHasExpired() {
        take(quota(5, cook), 0);
        take(quota(5, cook), 30);

        database.change(sql -> StoredLedger.prune(sql, NOON.plus(Duration.ofHours(1))))
                .join();

        assertThat(ledger().look(quota(5, cook), NOON).join().used()).isEqualTo(1);
    }
}
