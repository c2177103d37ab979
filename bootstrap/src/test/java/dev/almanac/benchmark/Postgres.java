package dev.almanac.benchmark;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import java.util.stream.Stream;

/** A PostgreSQL on the same cores that commits as a real one does, and tells what work has cost it. It needs Linux. */
final class Postgres implements AutoCloseable {
    private static final double TICKS_IN_SECOND = 100;

    private final EmbeddedPostgres postgres;
    private final ProcessHandle master;
    private double cpuSeconds;
    private long walBytes;

    Postgres(Path folder) throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setDataDirectory(folder)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .start();
        master = ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(folder.resolve("postmaster.pid")).get(0)))
                .orElseThrow();
    }

    String url() {
        return postgres.getJdbcUrl("postgres", "postgres");
    }

    /** Since the last call, for each of so many series. It waits for the pruning that follows a run. */
    String spent(int series) throws SQLException, InterruptedException {
        while (number("select count(*) from scheduled_tasks") > 0) {
            Thread.sleep(200);
        }
        double cpuBefore = cpuSeconds;
        long walBefore = walBytes;
        cpuSeconds = Stream.concat(Stream.of(master), master.children())
                        .mapToLong(Postgres::ticksOf)
                        .sum()
                / TICKS_IN_SECOND;
        walBytes = number("select pg_current_wal_lsn() - '0/0'");
        return String.format(
                Locale.ROOT,
                "a series, PostgreSQL took %.3f ms of CPU, wrote %,d bytes of WAL and now holds %,d bytes",
                1e3 * (cpuSeconds - cpuBefore) / series,
                (walBytes - walBefore) / series,
                number("select pg_database_size(current_database())") / series);
    }

    /** A process' own time and that of its children which have ended, which Java does not tell. */
    private static long ticksOf(ProcessHandle process) {
        try {
            String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "stat"));
            return Stream.of(status.substring(status.lastIndexOf(')') + 2).split(" "))
                    .skip(11)
                    .limit(4)
                    .mapToLong(Long::parseLong)
                    .sum();
        } catch (IOException justEnded) {
            return 0;
        }
    }

    private long number(String sql) throws SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                PreparedStatement query = connection.prepareStatement(sql);
                ResultSet row = query.executeQuery()) {
            row.next();
            return row.getLong(1);
        }
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
