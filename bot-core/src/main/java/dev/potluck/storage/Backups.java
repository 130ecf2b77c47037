package dev.potluck.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/** Copies of a store. A backup is one SQLite file whichever engine it came from, and restores into either. */
public final class Backups {
    private static final List<String> SQLITE_SUFFIXES = List.of("", "-wal", "-shm");
    private static final Duration SIGN_OF_LIFE = Duration.ofSeconds(12);

    private Backups() {}

    /** Writes a consistent copy of a store that may be in use, at the version that it has. */
    public static void write(Location store, Path file) {
        if (Files.exists(file)) {
            throw new StoreException(file + " is already there. Choose another name, or remove it first.", null);
        }
        requireExisting(store);
        Path draft = draftOf(file);
        try {
            PrivateFiles.createFile(draft);
            if (store.dialect() == Dialect.SQLITE) {
                vacuumInto(store, draft);
            } else {
                SqliteFile copy = new SqliteFile(draft);
                Migrations.applyUpTo(copy, version(store));
                TableCopy.run(store, copy);
            }
            publish(draft, file);
        } catch (IOException | SQLException e) {
            throw new StoreException("Could not write " + file + ": " + e.getMessage(), e);
        } finally {
            delete(draft);
        }
    }

    /**
     * Puts a backup in the place of a store that no process is using.
     *
     * @param aside where to keep what the store held
     * @return whether there was a store to keep
     */
    public static boolean restore(Path backup, Location store, Path aside) {
        if (!Files.isRegularFile(backup)) {
            throw new StoreException("There is no file " + backup + ".", null);
        }
        requireUnused(store);
        Path draft = draftOf(aside);
        try {
            PrivateFiles.createFile(draft);
            try (OutputStream out = Files.newOutputStream(draft)) {
                Files.copy(backup, out);
            }
            SqliteFile checked = new SqliteFile(draft);
            prepare(checked, backup);
            return store instanceof SqliteFile file ? swap(draft, file.path(), aside) : load(checked, store, aside);
        } catch (IOException | SQLException e) {
            throw new StoreException("Could not restore " + backup + ": " + e.getMessage(), e);
        } finally {
            delete(draft);
        }
    }

    /** Copies a SQLite store that no process is using into an empty PostgreSQL one. Returns the number of rows. */
    public static long move(SqliteFile from, PostgresServer to) {
        requireExisting(from);
        requireUnused(from);
        Migrations.apply(from);
        Migrations.apply(to);
        requireUnused(to);
        try {
            if (!query(to, "SELECT id FROM people LIMIT 1").isEmpty()) {
                throw new StoreException(
                        to + " already holds people's data. Point DATABASE_URL at an empty database.", null);
            }
            return TableCopy.run(from, to);
        } catch (SQLException e) {
            throw new StoreException("Nothing was moved: " + e.getMessage(), e);
        }
    }

    private static void prepare(SqliteFile copy, Path backup) throws SQLException {
        try {
            version(copy);
            if (!query(copy, "PRAGMA integrity_check").equals(List.of("ok"))) {
                throw new SQLException("integrity check failed");
            }
        } catch (SQLException e) {
            throw new StoreException(backup + " is damaged, or is no Potluck backup. Nothing was changed.", e);
        }
        try {
            Migrations.apply(copy);
        } catch (StoreException e) {
            throw new StoreException(String.valueOf(e.getMessage()).replace(copy.toString(), backup.toString()), e);
        }
        try (Connection connection = copy.dataSource().getConnection()) {
            TableCopy.execute(connection, "DELETE FROM nodes");
        }
    }

    /** The old files are renamed and not opened, so a damaged store can be replaced too. */
    private static boolean swap(Path draft, Path store, Path aside) throws IOException {
        boolean kept = Files.exists(store);
        for (String suffix : SQLITE_SUFFIXES) {
            if (Files.exists(Path.of(store + suffix))) {
                Files.move(Path.of(store + suffix), Path.of(aside + suffix));
            }
        }
        publish(draft, store);
        return kept;
    }

    private static boolean load(SqliteFile checked, Location store, Path aside) throws SQLException {
        Migrations.apply(store);
        write(store, aside);
        TableCopy.run(checked, store);
        return true;
    }

    private static void vacuumInto(Location store, Path file) throws SQLException {
        try (Connection connection = store.dataSource().getConnection();
                PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
            vacuum.setString(1, file.toString());
            vacuum.execute();
        }
    }

    private static void requireExisting(Location store) {
        if (store instanceof SqliteFile file && !Files.exists(file.path())) {
            throw new StoreException("There is no store at " + store + ". Check POTLUCK_DATA_DIR.", null);
        }
    }

    private static void requireUnused(Location store) {
        if (store instanceof SqliteFile file && !Files.exists(file.path())) {
            return;
        }
        List<String> alive;
        try {
            alive = query(
                    store,
                    "SELECT id FROM nodes WHERE seen_at > " + store.dialect().now() + " - " + SIGN_OF_LIFE.toMillis());
        } catch (SQLException emptyOrDamaged) {
            return;
        }
        if (!alive.isEmpty()) {
            throw new StoreException("Potluck is using " + store + ". Stop it first, then run this again.", null);
        }
    }

    private static String version(Location store) throws SQLException {
        return query(store, "SELECT version FROM flyway_schema_history ORDER BY installed_rank DESC LIMIT 1").stream()
                .findFirst()
                .orElseThrow(() -> new SQLException("the store has no schema"));
    }

    private static List<String> query(Location store, String query) throws SQLException {
        try (Connection connection = store.dataSource().getConnection()) {
            return TableCopy.column(connection, query);
        }
    }

    private static Path draftOf(Path file) {
        return Path.of(file.toAbsolutePath() + "." + Tokens.random() + ".part");
    }

    private static void publish(Path draft, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void delete(Path draft) {
        SQLITE_SUFFIXES.forEach(suffix -> Path.of(draft + suffix).toFile().delete());
    }
}
