package dev.potluck.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteFileTest {
    @TempDir
    Path folder;

    @Test
    void isInWalModeAndForItsOwnerAlone() throws IOException {
        Path file = folder.resolve("a folder?#/potluck.db");
        try (Database database = Database.open(new SqliteFile(file))) {
            assertThat(database.read(sql -> sql.text("PRAGMA journal_mode")).join())
                    .contains("wal");
            try (Stream<Path> files = Files.list(file.getParent())) {
                assertThat(files)
                        .hasSize(3)
                        .allSatisfy(one -> assertThat(Files.getPosixFilePermissions(one))
                                .isEqualTo(PosixFilePermissions.fromString("rw-------")));
            }
        }
    }

    @Test
    void aFailedMigrationLeavesTheFileAsItWas() throws Exception {
        SqliteFile file = new SqliteFile(folder.resolve("potluck.db"));
        Migrations.applyUpTo(file, "1");
        try (Connection connection = file.dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE preferences (in_the_way TEXT)");
        }
        byte[] before = Files.readAllBytes(file.path());

        assertThatThrownBy(() -> Database.open(file))
                .isInstanceOf(StoreException.class)
                .hasMessageContainingAll("left as it was", "preferences already exists");
        assertThat(file.path()).hasBinaryContent(before);
    }

    @Test
    void aFileThatIsNoStoreIsNamedAndUntouched() throws IOException {
        Path file = Files.writeString(folder.resolve("potluck.db"), "a shopping list, not a database\n".repeat(50));
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> Database.open(new SqliteFile(file)))
                .isInstanceOf(StoreException.class)
                .hasMessageContainingAll(file.toString(), "POTLUCK_DATA_DIR");
        assertThat(file).hasBinaryContent(before);
    }
}
