package dev.almanac.bootstrap.server;

import static dev.almanac.bootstrap.server.ServerProcess.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.domain.series.SeriesKey;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two servers on one PostgreSQL. Each fault strikes while a {@link Gate} holds them in the middle of their work. */
@SuppressWarnings("try") // A gate does its work by being open.
class ClusterFaultsIT {
    private static final Shelves SHELVES = new Shelves(Wholesaler.NAME);

    @TempDir
    static Path folder;

    private static EmbeddedPostgres postgres;
    private static DataSource database;
    private static ServerProcess one;
    private static ServerProcess other;
    private static Wholesaler company;

    @BeforeAll
    static void start() throws IOException {
        startPostgres(0);
        CompletableFuture<ServerProcess> starting = CompletableFuture.supplyAsync(() -> node("other"));
        one = node("one");
        other = starting.join();
        company = new Wholesaler(folder, one);
    }

    @AfterAll
    static void stop() throws IOException {
        Stream.of(one, other).filter(Objects::nonNull).forEach(ServerProcess::kill);
        postgres.close();
    }

    @Test
    void whatAKilledServerLeavesHalfDoneIsFinishedByTheOther() throws SQLException {
        int run = nextRun();
        Client late = new Client(other.address(), null, "late").create("{\"period\": \"day\"}");
        Instant killed;
        try (Gate partitions = middleOf(run);
                Gate lastOfUpload =
                        Gate.beforeBlocks(database, new Shelves("late").locations(), SeriesKey.of("Perth"))) {
            startAndAwaitMiddle(run);
            CompletableFuture<?> upload =
                    CompletableFuture.runAsync(() -> late.csv("POST", "/demand", Client.TWO_A_DAY));
            await("the upload to have written its rows", () -> waitingServers().size() == 4);
            company.approveAnOrder(one);

            other.kill();
            killed = Instant.now();
            assertThatThrownBy(upload::join).hasCauseInstanceOf(IOException.class);
        }
        CompletableFuture<ServerProcess> restarting = CompletableFuture.supplyAsync(() -> node("other"));
        try {
            assertThat(company.awaitSuccess(one, run)).isAfter(killed);
        } finally {
            other = restarting.join();
        }

        company.assertPlannedOnce(one);
        assertThat(query("select kind from block where dataset = 'late'")).isEmpty();
    }

    @Test
    void aRunOutlastsARestartOfPostgres() throws Exception {
        int run = nextRun();
        try (Gate partitions = middleOf(run)) {
            startAndAwaitMiddle(run);
            company.approveAnOrder(other);
            postgres.close();
        }
        await(
                "the server to miss its database",
                () -> one.request().get("/q/health/ready").statusCode() == 503);
        await(
                "a caller to be told so",
                () -> Wholesaler.at(one).request().get("/runs").statusCode() == 503);
        Instant restarted = Instant.now();
        startPostgres(postgres.getPort());
        await("the run to end", () -> query("select status from run where finished_at is null")
                .isEmpty());

        assertThat(company.awaitSuccess(other, run)).isAfter(restarted);
        company.assertPlannedOnce(one);
    }

    @Test
    void anUploadNeitherWaitsForARunNorHoldsUpItsPartitionsAndCountsFromTheNext() throws SQLException {
        int run = nextRun();
        Gate longUpload;
        try (Gate partitions = middleOf(run)) {
            startAndAwaitMiddle(run);
            company.sendDays(other, 1);
            company.approveAnOrder(other);
            longUpload = Gate.beforeChanges(database, Wholesaler.NAME);
        }
        try (longUpload) {
            await("all partitions", () -> company.seriesDone(one, run) == Wholesaler.SERIES);
        }

        company.awaitSuccess(one, run);
        company.assertPlannedOnceWithoutLastDay(other);
        company.awaitSuccess(one, company.startRun(other));
        company.assertPlannedOnce(one);
        assertThat(List.of(one, other)).allSatisfy(server -> assertThat(
                        server.request().get("/q/metrics").asString())
                .containsPattern("almanac_step_seconds_count.*phase=\"plan\""));
    }

    @Test
    void aScheduleThatBothServersFindDueGivesOneRun() throws SQLException {
        int run = nextRun();
        try (Gate firing = Gate.beforeChanges(database, Wholesaler.NAME)) {
            query("update dataset set next_run_at = now() where name = '" + Wholesaler.NAME + "' returning name");
            await("both servers to fire", () -> waitingServers().equals(List.of("one", "other")));
        }
        await("the schedule's run", () -> nextRun() > run);

        company.awaitSuccess(other, run);
        assertThat(query("select requested_by from run where number >= " + run)).containsExactly("schedule");
        company.assertPlannedOnce(one);
    }

    @Test
    void aRunThatIsCancelledOnOneServerLeavesNothingFromEither() throws SQLException {
        int run = nextRun();
        try (Gate partitions = middleOf(run)) {
            startAndAwaitMiddle(run);
            Wholesaler.at(other)
                    .request()
                    .post("/runs/" + run + "/cancel")
                    .then()
                    .statusCode(200);
        }
        awaitRest();

        assertThat(query("select status from run where number = " + run)).containsExactly("CANCELLED");
        assertThat(query("select kind from block where shelf = " + run + " and kind <> 'input'"))
                .isEmpty();
        assertThat(query("select proposal_id from proposal where run = " + run)).isEmpty();
    }

    /** Three of the five partitions stand still with all but their mark written. That is more than one server takes. */
    private static Gate middleOf(int run) throws SQLException {
        return Gate.beforeBlocks(
                database, SHELVES.partitions(run), SeriesKey.of("1"), SeriesKey.of("2"), SeriesKey.of("3"));
    }

    private static void startAndAwaitMiddle(int run) {
        assertThat(company.startRun(one)).isEqualTo(run);
        await("the middle of the run", () -> waitingServers().size() == 3 && company.seriesDone(other, run) == 1400);
        assertThat(waitingServers()).contains("one", "other");
    }

    /** The last test's pruning must not be taken for this one's work. */
    @BeforeEach
    void awaitRest() throws SQLException {
        await("the queue to empty", () -> query("select task_instance from scheduled_tasks")
                .isEmpty());
        // As autovacuum does between runs. The statistics of an empty queue must not lead one server to take all steps.
        try (Connection connection = database.getConnection();
                PreparedStatement analysis = connection.prepareStatement("analyze scheduled_tasks")) {
            analysis.execute();
        }
    }

    private static int nextRun() {
        return Integer.parseInt(query("select max(number) + 1 from run").get(0));
    }

    /** Once for each of their transactions that waits for another. */
    private static List<String> waitingServers() {
        return query("select application_name from pg_stat_activity where wait_event_type = 'Lock' order by 1");
    }

    private static List<String> query(String sql) {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet rows = statement.executeQuery()) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static ServerProcess node(String name) {
        Map<String, String> environment = new HashMap<>(Wholesaler.ON_ONE_CORE);
        environment.put("ALMANAC_DB_URL", postgres.getJdbcUrl("postgres", "postgres") + "&ApplicationName=" + name);
        return ServerProcess.start(environment, "serve");
    }

    private static void startPostgres(int port) throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setDataDirectory(folder.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setServerConfig("synchronous_commit", "on")
                .setPGStartupWait(Duration.ofMinutes(3))
                .setPort(port)
                .start();
        database = postgres.getPostgresDatabase();
    }
}
