package dev.almanac.adapters.persistence.database;

import org.hibernate.boot.registry.StandardServiceRegistryBuilder;
import org.hibernate.cfg.JdbcSettings;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.service.spi.ServiceContributor;

/** Replaces the PostgreSQL dialect, which Quarkus chose at build time, when the database is H2. */
public final class DialectByUrl implements ServiceContributor {
    @Override
    public void contribute(StandardServiceRegistryBuilder services) {
        if (Database.configured() == Database.H2) {
            services.applySetting(JdbcSettings.DIALECT, H2Dialect.class.getName());
        }
    }
}
