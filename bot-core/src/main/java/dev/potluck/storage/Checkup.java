package dev.potluck.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Looks a store over without changing it. */
public final class Checkup {
    private static final long MEGABYTE = 1024 * 1024;
    private static final long LEAST_FREE = 50 * MEGABYTE;

    private Checkup() {}

    /**
     * Describes the store in a line.
     *
     * @throws StoreException if something is wrong with it
     */
    public static String of(Location location) {
        try {
            if (location instanceof SqliteFile file) {
                checkDisk(file.path());
                if (!Files.exists(file.path())) {
                    return location + ", which the first start creates";
                }
                checkFile(file);
            }
        } catch (IOException | SQLException e) {
            throw new StoreException("Cannot read " + location + " (" + e.getMessage() + "). Restore a backup.", e);
        }
        return location + (Migrations.arePending(location) ? ", which the next start brings up to date" : "");
    }

    private static void checkDisk(Path file) throws IOException {
        Path existing = file.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isWritable(existing)) {
            throw new StoreException(
                    "Cannot write to " + existing + ". Set POTLUCK_DATA_DIR to a folder of yours.", null);
        }
        long free = Files.getFileStore(existing).getUsableSpace();
        if (free < LEAST_FREE) {
            throw new StoreException("Only " + free / MEGABYTE + " MB are free for " + file + ". Make room.", null);
        }
    }

    private static void checkFile(SqliteFile file) throws IOException, SQLException {
        try (Connection connection = file.dataSource().getConnection()) {
            if (!TableCopy.column(connection, "PRAGMA quick_check").equals(List.of("ok"))) {
                throw new SQLException("it is damaged");
            }
        }
        if (file.path().getFileSystem().supportedFileAttributeViews().contains("posix")
                && !Collections.disjoint(
                        Files.getPosixFilePermissions(file.path()),
                        Set.of(PosixFilePermission.GROUP_READ, PosixFilePermission.OTHERS_READ))) {
            throw new StoreException("Other users can read " + file + ". Run: chmod 600 " + file + "*", null);
        }
    }
}
