package dev.potluck.testing;

import dev.potluck.storage.Location;
import dev.potluck.storage.PostgresServer;
import dev.potluck.storage.SqliteFile;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Empty stores. Tests tagged {@code store} run twice, and the second time {@link #fresh} gives PostgreSQL. */
public final class TestStores {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static EmbeddedPostgres server;

    private TestStores() {}

    public static Location fresh(Path folder) {
        return "postgresql".equals(System.getProperty("potluck.test.store"))
                ? postgres()
                : new SqliteFile(folder.resolve("potluck-" + COUNT.incrementAndGet() + ".db"));
    }

    /** A new database on a real server that is started once and ends with the JVM. */
    public static synchronized PostgresServer postgres() {
        String name = "test" + COUNT.incrementAndGet();
        try {
            if (server == null) {
                server = EmbeddedPostgres.builder()
                        .setLocaleConfig("locale", "C.UTF-8")
                        .setPGStartupWait(Duration.ofMinutes(2))
                        .start();
            }
            try (Connection connection = server.getPostgresDatabase().getConnection();
                    PreparedStatement create = connection.prepareStatement("CREATE DATABASE " + name)) {
                create.execute();
            }
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
        return new PostgresServer(URI.create("postgresql://postgres@127.0.0.1:" + server.getPort() + "/" + name));
    }
}
