package dev.almanac.adapters.persistence.source;

import dev.almanac.adapters.persistence.database.Database;
import dev.almanac.application.history.DemandSource;
import dev.almanac.domain.input.BadInputException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query from the configuration, with one parameter for the watermark. No request can name or change it. */
public final class JdbcSource implements DemandSource {
    private static final int ROWS_PER_FETCH = 10_000;
    private static final int MOST_SECONDS = 3600;

    private final String name;
    private final Map<String, String> settings;
    private final ClassLoader drivers;

    /** The settings are url and query, and any of user, password, dataset and start */
    public JdbcSource(String name, Map<String, String> settings, ClassLoader drivers) {
        this.name = name;
        this.settings = Map.copyOf(settings);
        this.drivers = drivers;
        if (!settings.containsKey("url") || !setting("query", "").contains("?")) {
            throw new BadInputException(
                    "The source " + name + " needs a url, and a query with a ? for the watermark.",
                    "Complete its settings.");
        }
        Watermark.parse(start());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String dataset() {
        return setting("dataset", name);
    }

    @Override
    public Rows open(@Nullable String watermark) {
        try {
            Connection connection = connect();
            try {
                return new QueryRows(
                        "The source " + name,
                        connection,
                        query(connection, watermark == null ? start() : watermark),
                        this::refusal);
            } catch (SQLException | RuntimeException failure) {
                connection.close();
                throw failure;
            }
        } catch (SQLException failure) {
            throw refusal(failure);
        }
    }

    private Connection connect() throws SQLException {
        Properties login = new Properties();
        Stream.of("user", "password").filter(settings::containsKey).forEach(key -> login.put(key, setting(key, "")));
        for (java.sql.Driver driver : ServiceLoader.load(java.sql.Driver.class, drivers)) {
            if (driver.acceptsURL(setting("url", ""))) {
                return driver.connect(setting("url", ""), login);
            }
        }
        throw new BadInputException(
                "The source " + name + " has a url that no JDBC driver takes.",
                "Correct it, or put the driver's jar in the folder of plugins.");
    }

    private ResultSet query(Connection connection, String watermark) throws SQLException {
        connection.setReadOnly(true);
        // PostgreSQL only streams inside a transaction.
        connection.setAutoCommit(false);
        PreparedStatement statement = connection.prepareStatement(setting("query", ""));
        statement.setFetchSize(ROWS_PER_FETCH);
        statement.setQueryTimeout(MOST_SECONDS);
        for (int parameter = 1;
                parameter
                        <= setting("query", "")
                                .chars()
                                .filter(character -> character == '?')
                                .count();
                parameter++) {
            statement.setObject(parameter, Watermark.parse(watermark));
        }
        return statement.executeQuery();
    }

    private BadInputException refusal(SQLException failure) {
        return new BadInputException(
                "The source " + name + " failed: "
                        + Database.describe(failure, setting("url", ""), setting("password", "")),
                "Check its settings, and that its database is up.");
    }

    private String start() {
        return setting("start", "1900-01-01");
    }

    private String setting(String key, String byDefault) {
        return settings.getOrDefault(key, byDefault);
    }
}
