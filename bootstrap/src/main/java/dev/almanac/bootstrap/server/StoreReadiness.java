package dev.almanac.bootstrap.server;

import dev.almanac.application.store.Store;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready while the store answers. Anyone may ask, so the answer does not say why not. */
@Readiness
@Singleton
class StoreReadiness implements HealthCheck {
    private final Store store;

    StoreReadiness(Store store) {
        this.store = store;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            store.datasets().find("any");
            return HealthCheckResponse.up("store");
        } catch (RuntimeException failure) {
            return HealthCheckResponse.down("store");
        }
    }
}
