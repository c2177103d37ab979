package dev.almanac.adapters.persistence.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.adapters.persistence.database.Database;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTest;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.hibernate.dialect.PostgreSQLDialect;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(value = PostgresStoreTest.RealPostgres.class, restrictToAnnotatedClass = true)
class PostgresStoreTest extends DatabaseContract {
    public static final class RealPostgres implements QuarkusTestResourceLifecycleManager {
        private EmbeddedPostgres postgres;

        @Override
        public Map<String, String> start() {
            try {
                postgres = EmbeddedPostgres.start();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return Database.settingsFor(postgres.getJdbcUrl("postgres", "postgres"), "", "");
        }

        @Override
        public void stop() {
            try {
                postgres.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Test
    void theDatabaseSoonAsksWhetherASilentServerIsStillThere() {
        assertThat(hibernate.<String>fromStatelessSession(session -> session.createNativeQuery(
                                "select current_setting('tcp_keepalives_idle')", String.class)
                        .getSingleResult()))
                .isEqualTo("10");
    }

    @Override
    Class<PostgreSQLDialect> dialect() {
        return PostgreSQLDialect.class;
    }
}
