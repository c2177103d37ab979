package dev.almanac.adapters.persistence.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.store.Store;
import dev.almanac.application.store.StoreContract;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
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

    @Test
    void aChangeHoldsOnlyItsOwnNameAndLetsGoIfItFails() {
        assertThatThrownBy(() -> store.inChange("held", () -> {
                    assertThat(changeOnAnotherThread("free")).isEqualTo("free");
                    throw new UnsupportedOperationException();
                }))
                .isInstanceOf(UnsupportedOperationException.class);

        assertThat(changeOnAnotherThread("held")).isEqualTo("held");
    }

    /** The limit only keeps a broken build from hanging. */
    private String changeOnAnotherThread(String name) {
        return CompletableFuture.supplyAsync(() -> store.change(name, () -> name), work -> new Thread(work).start())
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }
}
