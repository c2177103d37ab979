package dev.almanac.adapters.persistence.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.store.Store;
import dev.almanac.application.store.StoreContract;
import jakarta.inject.Inject;
import org.hibernate.SessionFactory;
import org.hibernate.dialect.Dialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.junit.jupiter.api.Test;

abstract class DatabaseContract extends StoreContract {
    @Inject
    DatabaseStore store;

    @Inject
    SessionFactory hibernate;

    abstract Class<? extends Dialect> dialect();

    @Override
    protected Store store() {
        return store;
    }

    @Test
    void hibernateSpeaksTheDialectOfTheUrl() {
        assertThat(hibernate
                        .unwrap(SessionFactoryImplementor.class)
                        .getJdbcServices()
                        .getDialect())
                .isInstanceOf(dialect());
    }
}
