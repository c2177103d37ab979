package dev.almanac.adapters.persistence.database;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.Properties;
import java.util.logging.Logger;

/** Stands in as the one driver that Quarkus wants to know at build time, and forwards to the URL's own. */
public final class DriverByUrl implements Driver {
    /** A server that loses its power or network closes no socket. By default its locks would stand for two hours. */
    private static final String NOTICE_SILENCE = "set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5;"
            + " set tcp_keepalives_count = 4; set tcp_user_timeout = 30000";

    @Override
    public Connection connect(String url, Properties info) throws SQLException {
        if (Database.of(url) == Database.H2) {
            return ConnectionInTurn.open(url, info);
        }
        Properties settings = new Properties();
        // A batch then costs the database a few statements, not one for each row.
        settings.put("reWriteBatchedInserts", "true");
        settings.put("tcpKeepAlive", "true");
        settings.putAll(info);
        Connection connection = driverOf(url).connect(url, settings);
        if (connection == null) {
            throw new SQLException("PostgreSQL's driver does not take the URL");
        }
        try (Statement session = connection.createStatement()) {
            session.execute(NOTICE_SILENCE);
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
        return connection;
    }

    @Override
    public boolean acceptsURL(String url) throws SQLException {
        return driverOf(url).acceptsURL(url);
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) throws SQLException {
        return driverOf(url).getPropertyInfo(url, info);
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }

    private static Driver driverOf(String url) {
        return Database.of(url) == Database.H2 ? new org.h2.Driver() : new org.postgresql.Driver();
    }
}
