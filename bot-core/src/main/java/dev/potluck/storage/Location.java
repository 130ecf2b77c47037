package dev.potluck.storage;

import javax.sql.DataSource;

/** Where a store is. {@code toString} names it for the operator and holds no password. */
public sealed interface Location permits SqliteFile, PostgresServer {
    Dialect dialect();

    DataSource dataSource();
}
