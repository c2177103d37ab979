package dev.almanac.benchmark;

import static dev.almanac.benchmark.Benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/** A server's night: the whole history and a full fit, then one new day and an update. Every run plans every series too. */
record ServerBenchmarks(Path folder) {

    void onH2(int series) throws Exception {
        night(
                series,
                Map.of("ALMANAC_DATA", folder.resolve("h2").toString()),
                () -> String.format(
                        Locale.ROOT,
                        "the file has %,d bytes a series",
                        Files.size(folder.resolve("h2/almanac.mv.db")) / series));
    }

    /** The database's CPU time stands on lines of its own. */
    void onPostgres(int series) throws Exception {
        try (Postgres postgres = new Postgres(folder.resolve("postgres"))) {
            night(series, Map.of("ALMANAC_DB_URL", postgres.url()), () -> postgres.spent(series));
        }
    }

    /** The most that a full fit holds at once, with a tenth of the series and with all. */
    void memory(int series) throws Exception {
        for (int count : new int[] {series / 10, series}) {
            try (Server server = new Server(
                    folder, Map.of("ALMANAC_DATA", folder.resolve("h2-" + count).toString()))) {
                load(server, SyntheticDemand.daily(count, 2));
                try (LiveHeap heap = new LiveHeap(server.pid())) {
                    server.run(true);
                    report("Live heap in a full fit of %,d series: at most %.0f MB", count, heap.mostMegabytes());
                }
            }
        }
    }

    /** A server is killed halfway through the partitions of a full fit, and started again. */
    void crash(int series) throws Exception {
        crash(series, "H2", Map.of("ALMANAC_DATA", folder.resolve("h2").toString()));
        try (Postgres postgres = new Postgres(folder.resolve("postgres"))) {
            crash(series, "PostgreSQL", Map.of("ALMANAC_DB_URL", postgres.url()));
        }
    }

    private void crash(int series, String name, Map<String, String> store) throws Exception {
        int run;
        try (Server server = new Server(folder, store)) {
            load(server, SyntheticDemand.daily(series, 2));
            run = server.start(true);
            server.await(run, state -> state.get("seriesDone").asInt() >= series / 2);
            server.kill();
        }
        Instant restart = Instant.now();
        try (Server server = new Server(folder, store)) {
            server.awaitSuccess(run);
            report(
                    "On %s, the run ended %d s after the restart",
                    name, Duration.between(restart, Instant.now()).toSeconds());
        }
    }

    private void night(int series, Map<String, String> store, Callable<String> storage) throws Exception {
        SyntheticDemand demand = SyntheticDemand.daily(series, 2);
        try (Server server = new Server(folder, store)) {
            load(server, demand);
            report("  %s", storage.call());
            report("Full fit: %s", server.run(true));
            report("  %s; %s", storage.call(), server.steps());
            report("Upload of one new day: %s", server.upload("POST", "/demand", demand.nextPeriod(folder)));
            report("Update: %s", server.run(false));
            report("  %s; %s", storage.call(), server.steps());
            Readers readers = new Readers(server, series);
            try {
                report("Another run while being read: %s", server.run(false));
            } finally {
                report("Reads: %s", readers.stop());
            }
        }
    }

    private void load(Server server, SyntheticDemand demand) throws IOException, InterruptedException {
        report(
                "Upload of %,d series of %d days: %s",
                demand.series(), demand.periods(), server.upload("POST", "/demand", demand.history(folder)));
        report("Upload of their stock: %s", server.upload("PUT", "/stock", demand.stock(folder)));
    }
}
