package dev.almanac.bootstrap.server;

import static dev.almanac.bootstrap.server.ServerProcess.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One server on H2, ended as by {@code kill -9}. Nothing can hold H2 still from outside, so each test checks afterwards
 * that the kill came in time, and tries again if it did not.
 */
class CrashesIT {
    private static final int MOST_TRIES = 5;
    private static final int LATE_SERIES = 20_000;

    @TempDir
    static Path folder;

    private static ServerProcess server;
    private static Wholesaler company;

    @BeforeAll
    static void start() {
        serve();
        company = new Wholesaler(folder, server);
    }

    @AfterAll
    static void stop() {
        server.kill();
    }

    @Test
    void aRunGoesOnByItself() {
        assertThat(IntStream.range(0, MOST_TRIES).anyMatch(attempt -> killsARun()))
                .isTrue();

        company.assertPlannedOnce(server);
    }

    @Test
    void anUploadLeavesNothingAndCanBeSentAgain() {

        String dataset = IntStream.range(0, MOST_TRIES)
                .mapToObj(attempt -> "late" + attempt)
                .filter(CrashesIT::killsAnUpload)
                .findFirst()
                .orElseThrow();

        Client client = new Client(server.address(), null, dataset);
        assertThat(add(client).<Integer>path("newSeries")).isEqualTo(LATE_SERIES);
        assertThat(client.column("quantity", "/demand")).hasSize(LATE_SERIES).containsOnly("1");
        company.awaitSuccess(server, company.startRun(server));
        company.assertPlannedOnce(server);
    }

    private static boolean killsARun() {
        company.approveAnOrder(server);
        int run = company.startRun(server);
        await("the first partition", () -> company.seriesDone(server, run) > 0);
        server.kill();
        Instant killed = Instant.now();
        serve();
        return company.awaitSuccess(server, run).isAfter(killed);
    }

    /** Any commit takes the rows of open transactions to the file too, where their keys show. */
    private static boolean killsAnUpload(String dataset) {
        Client client = new Client(server.address(), null, dataset).create("{\"period\": \"day\"}");
        Client bystander = new Client(server.address(), null, dataset + "-bystander").create("{\"period\": \"day\"}");

        CompletableFuture<Response> upload = CompletableFuture.supplyAsync(() -> add(client));
        await("a part of the upload to reach the file", () -> {
            bystander.json("PUT", "", "{\"period\": \"day\"}").then().statusCode(200);
            return databaseFile().contains(dataset + "-item-");
        });
        server.kill();
        boolean answered = upload.handle((response, failure) -> failure == null).join();
        serve();
        int stored = new Client(server.address(), null, dataset)
                .column("quantity", "/demand")
                .size();
        assertThat(stored).isIn(answered ? List.of(LATE_SERIES) : List.of(0, LATE_SERIES));
        return stored == 0;
    }

    private static Response add(Client client) {
        return client.request()
                .header("Idempotency-Key", "monday")
                .contentType("text/csv")
                .body(IntStream.range(0, LATE_SERIES)
                        .mapToObj(item -> client.dataset() + "-item-" + item + "," + Client.MONDAY + ",1\n")
                        .collect(Collectors.joining("", "item,date,quantity\n", "")))
                .post("/demand?mode=add");
    }

    private static String databaseFile() {
        try {
            return Files.readString(folder.resolve("data/almanac.mv.db"), StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void serve() {
        server = ServerProcess.start(
                Wholesaler.ON_ONE_CORE,
                "serve",
                "--data",
                folder.resolve("data").toString());
    }
}
