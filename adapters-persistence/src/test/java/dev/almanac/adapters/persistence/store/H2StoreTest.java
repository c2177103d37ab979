package dev.almanac.adapters.persistence.store;

import dev.almanac.adapters.persistence.database.Database;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.hibernate.dialect.H2Dialect;

@QuarkusTest
@QuarkusTestResource(value = H2StoreTest.InAFolder.class, restrictToAnnotatedClass = true)
class H2StoreTest extends DatabaseContract {
    public static final class InAFolder implements QuarkusTestResourceLifecycleManager {
        @Override
        public Map<String, String> start() {
            return Database.settingsFor(Database.embeddedUrl(Path.of("target", "h2-" + UUID.randomUUID())), "", "");
        }

        @Override
        public void stop() {}
    }

    @Override
    Class<H2Dialect> dialect() {
        return H2Dialect.class;
    }
}
