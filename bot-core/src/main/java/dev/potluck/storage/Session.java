package dev.potluck.storage;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * One thread's connection. It keeps its statements prepared, since a turn runs some thirty small ones and compiling
 * them costs more than running them.
 */
final class Session implements AutoCloseable {
    private static final int KEPT_STATEMENTS = 300;

    /** A statement failed. The message holds the statement and never its values, which may be someone's words. */
    static final class StatementException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        StatementException(String statement, SQLException cause) {
            super(statement, cause);
        }
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> idle = new LinkedHashMap<>();

    private interface Use<T> {
        T of(PreparedStatement statement) throws SQLException;
    }

    Session(DataSource source) {
        try {
            connection = source.getConnection();
        } catch (SQLException e) {
            throw new StatementException("connecting", e);
        }
    }

    int update(String text, @Nullable Object... values) {
        return run(text, values, PreparedStatement::executeUpdate);
    }

    <T> List<T> list(Sql.Row<T> reader, String text, @Nullable Object... values) {
        return run(text, values, statement -> {
            List<T> found = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
            }
            return found;
        });
    }

    /** Closes its statements too. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }

    /** A statement leaves the cache while it runs, so a row reader may run the same one. */
    private <T> T run(String text, @Nullable Object[] values, Use<T> use) {
        try {
            PreparedStatement kept = idle.remove(text);
            PreparedStatement statement = kept == null ? connection.prepareStatement(text) : kept;
            boolean sound = false;
            try {
                for (int i = 0; i < values.length; i++) {
                    statement.setObject(i + 1, portable(values[i]));
                }
                T result = use.of(statement);
                sound = true;
                return result;
            } finally {
                if (!sound || idle.putIfAbsent(text, statement) != null) {
                    statement.close();
                } else if (idle.size() > KEPT_STATEMENTS) {
                    closeLeastUsed();
                }
            }
        } catch (SQLException e) {
            throw new StatementException(text, e);
        }
    }

    private void closeLeastUsed() throws SQLException {
        Iterator<PreparedStatement> oldestFirst = idle.values().iterator();
        oldestFirst.next().close();
        oldestFirst.remove();
    }

    private static @Nullable Object portable(@Nullable Object value) {
        if (value instanceof Instant instant) {
            return instant.toEpochMilli();
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        // PostgreSQL refuses NUL in text.
        return value instanceof String text ? text.replace('\0', ' ') : value;
    }
}
