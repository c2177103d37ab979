package dev.almanac.bootstrap.server;

import static dev.almanac.bootstrap.server.Client.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.bootstrap.cli.Sandbox;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One data set's life through real processes: on H2, through a crash, and by export and import onto PostgreSQL. */
class StoresIT {
    private static final String SETTINGS = "{\"period\": \"day\", \"calendar\": \"DE\"}";
    private static final List<String> LISTS =
            List.of("/demand", "/stock", "/forecasts", "/proposals", "/exceptions", "/approved-orders", "/decisions");

    @TempDir
    Path folder;

    @Test
    void everyAcknowledgedWriteSurvivesAKillAndAMoveToPostgres() throws Exception {
        Sandbox files = new Sandbox(folder);
        Random chance = new Random(6);
        files.write(
                "sales.csv",
                Sandbox.SALES_HEADER,
                IntStream.range(0, 12)
                        .mapToObj(item -> Sandbox.sales(
                                "A" + item,
                                LocalDate.of(2025, 1, 6),
                                1,
                                IntStream.range(0, 430)
                                        .mapToDouble(day -> chance.nextInt(1 + item * (1 + day % 7)))
                                        .toArray()))
                        .collect(Collectors.joining()));
        String data = folder.resolve("data").toString();
        String forecasts = files.run("forecast sales.csv --calendar DE").output();

        String unfinishedRun;
        try (ServerProcess first = ServerProcess.start(Map.of(), "serve", "--data", data)) {
            Client client = new Client(first.address(), null, "food").planned();
            assertOnlyThisMachineIsServed(client);
            assertThat(files.run("serve --port 0 --data " + data).refusal())
                    .contains("another Almanac is using this folder");
            assertThat(forecastsOf(files, first)).isEqualTo(forecasts);
            for (int piece = 0; piece < 20; piece++) {
                client.request()
                        .header("Idempotency-Key", piece)
                        .contentType("text/csv")
                        .body("item,location,date,quantity\nB,Perth,2026-03-15,1\n")
                        .post("/demand?mode=add")
                        .then()
                        .statusCode(200);
            }
            client.json("POST", "/proposals/1-1-1/approve", "{\"version\": 1}")
                    .then()
                    .statusCode(200);
            unfinishedRun = client.startRun().replaceFirst(".*/runs", "/runs");
            first.kill();
        }

        Map<String, String> before = new HashMap<>();
        try (ServerProcess second = ServerProcess.start(Map.of(), "serve", "--data", data)) {
            Client client = new Client(second.address(), null, "food");
            assertThat(client.column("quantity", "/demand?item=B")).containsExactly("20");
            assertThat(client.column("quantity", "/approved-orders")).containsExactly("16");
            assertThat(client.awaitEnd(unfinishedRun).<String>path("status")).isEqualTo("succeeded");
            assertThat(client.column("order_quantity", "/proposals")).containsExactly("0");
            LISTS.forEach(list -> before.put(list, client.list(list)));
        }

        String archive = folder.resolve("backup.almanac").toString();
        assertThat(ServerProcess.finish(Map.of(), "export", archive, "--data", data))
                .isEqualTo("Exported 2 data sets: food, sales.\n");
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            String url = postgres.getJdbcUrl("postgres", "postgres");
            Map<String, String> onPostgres = Map.of(
                    "ALMANAC_DB_URL", url,
                    "ALMANAC_SOURCE_ERP_URL", url,
                    "ALMANAC_SOURCE_ERP_QUERY",
                            "select 'A' as item, day::date as date, 1.5 as quantity from generate_series(date '2026-01-05', '2026-01-06', '1 day') day where day >= ?");
            assertThat(ServerProcess.finish(onPostgres, "import", archive))
                    .isEqualTo("Imported 2 data sets: food, sales.\n");
            try (ServerProcess third = ServerProcess.start(onPostgres, "serve")) {
                Client client = new Client(third.address(), null, "food");
                LISTS.forEach(list -> assertThat(client.list(list)).isEqualTo(before.get(list)));
                client.run();
                assertThat(client.column("order_quantity", "/proposals")).containsExactly("0");

                new Client(third.address(), null, "sales")
                        .request()
                        .delete()
                        .then()
                        .statusCode(204);
                assertThat(forecastsOf(files, third)).isEqualTo(forecasts);

                Client fed = new Client(third.address(), null, "erp").create("{\"period\": \"day\"}");
                fed.run();
                assertThat(fed.list("/demand")).isEqualTo("item,date,quantity\nA,2026-01-05,1.5\nA,2026-01-06,1.5\n");

                assertThat(third.log()).hasLineCount(1);
                stop(postgres);
                third.request().get("/q/health/ready").then().statusCode(503);
            }
        }
    }

    @Test
    void theDemoIsAlreadyPlanned() {
        try (ServerProcess demo = ServerProcess.start(Map.of(), "demo")) {
            Client client = new Client(demo.address(), null, "demo");

            assertThat(client.column("order_quantity", "/proposals"))
                    .hasSize(60)
                    .anyMatch(quantity -> !quantity.equals("0"));
            assertThat(client.column("kind", "/exceptions"))
                    .contains("stockout")
                    .doesNotContain("failed", "stale-demand");
            assertThat(client.column("wape", "/accuracy")).hasSize(4);
        }
    }

    private static void stop(EmbeddedPostgres postgres) throws IOException {
        postgres.close();
    }

    private static String forecastsOf(Sandbox files, ServerProcess server) {
        Client client = new Client(server.address(), null, "sales").create(SETTINGS);
        client.csv("POST", "/demand", files.read("sales.csv")).then().statusCode(200);
        client.run();
        return client.list("/forecasts");
    }

    private static void assertOnlyThisMachineIsServed(Client client) {
        assertProblem(client.request().header("Host", "shop.example").get(), 403, "another site");
        assertProblem(client.request().header("Origin", "http://shop.example").post("/runs"), 403, "another site");
        assertProblem(client.request().header("Origin", "null").post("/runs"), 403, "another site");
        client.request().header("Origin", client.address()).get().then().statusCode(200);
    }
}
