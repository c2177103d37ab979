package dev.almanac.bootstrap.server;

import dev.almanac.adapters.persistence.source.JdbcSource;
import dev.almanac.adapters.rest.RequestLimits;
import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.history.DemandSource;
import dev.almanac.bootstrap.config.ServerConfig;
import dev.almanac.bootstrap.security.Access;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the settings, starts Quarkus, and does one job in it. What was checked is handed to the beans through here. */
final class Launch {
    private static final AtomicReference<@Nullable Launch> CURRENT = new AtomicReference<>();

    final Storage storage;
    final Access access;
    final RequestLimits requestLimits;
    final int mostSeries;
    final int mostWaitingRuns;
    final List<DemandSource> sources = new ArrayList<>();

    private final Consumer<Instance<Object>> job;
    private @Nullable RuntimeException failure;

    /** Runs on the main thread once Quarkus is up. */
    @Singleton
    static class Job implements QuarkusApplication {
        private final Instance<Object> beans;

        Job(Instance<Object> beans) {
            this.beans = beans;
        }

        @Override
        public int run(String... arguments) {
            try {
                current().job.accept(beans);
            } catch (RuntimeException failure) {
                // Quarkus would log a stack trace, where the command line has one message.
                current().failure = failure;
            } catch (OutOfMemoryError full) {
                current().failure = new IllegalStateException(full);
            }
            return 0;
        }
    }

    private Launch(ServerConfig config, Access access, Storage storage, Consumer<Instance<Object>> job) {
        this.storage = storage;
        this.access = access;
        this.job = job;
        requestLimits = new RequestLimits(
                config.whole("limits.megabytes", 1, 1_000_000, 4096) * (1L << 20),
                config.whole("limits.requests", 1, 1000, 16));
        mostSeries = config.whole("limits.series", 1, 999_999_999, 2_000_000);
        mostWaitingRuns = config.whole("limits.runs", 1, 1000, 10);
        config.sources().forEach((name, settings) -> sources.add(new JdbcSource(name, settings, storage.plugins())));
    }

    static Launch current() {
        return Objects.requireNonNull(CURRENT.get(), "Quarkus was started by something else");
    }

    /** Returns the exit code. The settings go first among all that Quarkus reads, so that no other can open the server. */
    static int run(ServerConfig config, Access access, Map<String, String> http, Consumer<Instance<Object>> job) {
        try (Storage storage = new Storage(config)) {
            Launch launch = new Launch(config, access, storage, job);
            CURRENT.set(launch);
            Stream.of(storage.quarkusSettings(), access.quarkusSettings(), http)
                    .forEach(settings ->
                            settings.forEach((name, value) -> System.setProperty(name, value.replace("${", "\\${"))));
            AtomicInteger exitCode = new AtomicInteger();
            Quarkus.run(Job.class, (code, failure) -> {
                exitCode.set(code);
                if (OutOfMemory.caused(failure)) {
                    launch.failure = new IllegalStateException(failure);
                }
            });
            if (launch.failure != null) {
                throw launch.failure;
            }
            return exitCode.get();
        }
    }
}
