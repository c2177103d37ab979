package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.store.Shelf;
import dev.almanac.domain.series.SeriesKey;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** A transaction that is left open on PostgreSQL, so that servers stand still at a known point until it is closed. */
final class Gate implements AutoCloseable {
    private final Connection connection;

    private Gate(DataSource database, String statement) throws SQLException {
        connection = database.getConnection();
        connection.setAutoCommit(false);
        try (PreparedStatement hold = connection.prepareStatement(statement)) {
            assertThat(hold.executeUpdate()).as(statement).isPositive();
        }
    }

    /** Stops whoever is about to store a block at one of these places. */
    static Gate beforeBlocks(DataSource database, Shelf shelf, SeriesKey... keys) throws SQLException {
        return new Gate(
                database,
                Stream.of(keys)
                        .map(key -> "('%s', '%s', %d, '%s\u0001', '')"
                                .formatted(
                                        shelf.dataset(),
                                        shelf.kind(),
                                        shelf.number(),
                                        String.join("\u0001", key.values())))
                        .collect(Collectors.joining(", ", "insert into block values ", "")));
    }

    /** Stops whoever begins a change under this name, as a long upload would. */
    static Gate beforeChanges(DataSource database, String name) throws SQLException {
        return new Gate(database, "update change_lock set name = name where name = '" + name + "'");
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
