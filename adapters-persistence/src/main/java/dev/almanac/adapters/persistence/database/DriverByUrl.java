package dev.almanac.adapters.persistence.database;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;

/** Stands in as the one driver that Quarkus wants to know at build time, and forwards to the URL's own. */
public final class DriverByUrl implements Driver {
    @Override
    public Connection connect(String url, Properties info) throws SQLException {
        Properties settings = new Properties();
        if (Database.of(url) == Database.POSTGRESQL) {
            // A batch then costs the database a few statements, not one for each row.
            settings.put("reWriteBatchedInserts", "true");
        }
        settings.putAll(info);
        return driverOf(url).connect(url, settings);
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
