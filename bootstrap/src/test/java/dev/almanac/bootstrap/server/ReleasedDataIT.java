package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release has stored must open, be whole, and run on. {@link ReleaseRecording} says what it holds. */
class ReleasedDataIT {
    private static final String RELEASES = "dev.almanac.bootstrap.server.Release#all";

    /** They are worded for people, as they are read. */
    private static final Set<String> FREE_TO_CHANGE = Set.of("notes");

    private final ObjectMapper json = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theFileOfH2(Release release) throws IOException {
        Files.write(folder.resolve(Release.H2), release.unpacked(Release.H2));

        assertServed(release, "ALMANAC_DATA", folder.toString());
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theTablesOfPostgresql(Release release) throws Exception {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            try (Connection connection = postgres.getPostgresDatabase().getConnection();
                    Statement restore = connection.createStatement()) {
                restore.execute(new String(release.unpacked(Release.POSTGRESQL), StandardCharsets.UTF_8));
            }

            assertServed(release, "ALMANAC_DB_URL", postgres.getJdbcUrl("postgres", "postgres"));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theArchive(Release release) throws IOException {
        ServerProcess.finish(Map.of(), "import", release.file(Release.ARCHIVE).toString(), "--data", folder.toString());

        assertServed(release, "ALMANAC_DATA", folder.toString());
    }

    private void assertServed(Release release, String setting, String store) throws IOException {
        Map<String, String> settings = new HashMap<>(ReleaseRecording.SOURCE);
        settings.put(setting, store);
        try (ServerProcess server = ServerProcess.start(settings, "serve")) {
            for (var answer : json.readTree(release.unpacked(Release.ANSWERS)).properties()) {
                String now = server.request()
                        .get("/api/v1/datasets/" + answer.getKey())
                        .asString();
                assertHolds(answer.getKey(), json.readTree(now), answer.getValue());
            }
            for (String page : List.of("", "/orders", "/forecast?key=flour&key=Leeds")) {
                server.request().get("/datasets/food" + page).then().statusCode(200);
            }
            assertFoodRunsOn(new Client(server.address(), null, "food"));
            assertOthersRunOn(name -> new Client(server.address(), null, name));
            assertThat(server.log()).hasLineCount(1);
        }
    }

    /** Nothing here depends on what auto forecasts. */
    private static void assertFoodRunsOn(Client food) {
        String demand = food.list("/demand");
        food.request()
                .header("Idempotency-Key", "piece")
                .contentType("text/csv")
                .body(ReleaseRecording.PIECE)
                .post("/demand?mode=add")
                .then()
                .statusCode(200);
        assertThat(food.list("/demand")).isEqualTo(demand);

        food.json("POST", "/overrides", """
                {"key": {"item": "007", "location": "Leeds"}, "from": "2026-03-16", "to": "2026-03-31", "quantity": 9, "reason": "Contract"}""").then().statusCode(201);
        assertThat(food.column("forecast", "/forecasts?item=007")).hasSize(7).containsOnly("9");

        food.csv("POST", "/demand", "item,location,date,quantity\nflour,Leeds,2026-03-16,12\n")
                .then()
                .statusCode(200);
        food.run();

        assertThat(food.column("kind", "/exceptions")).doesNotContain("failed");
        List<String> flour = food.column("forecast", "/forecasts?item=flour&location=Leeds");
        assertThat(Double.valueOf(flour.get(0))).as("17 March").isBetween(8.0, 20.0);
        assertThat(flour.subList(2, 4)).as("overridden").containsOnly("77");
        assertThat(flour.get(5)).as("closed").isEqualTo("0");
        assertThat(food.column("on_order", "/proposals?item=flour")).containsExactly("240", "72");
        assertThat(food.column("on_order", "/proposals?item=rye"))
                .as("cancelled")
                .containsExactly("0");
        assertThat(food.column("wape", "/accuracy")).hasSizeGreaterThan(1);
    }

    private static void assertOthersRunOn(Function<String, Client> named) {
        Client steady = named.apply("steady");
        steady.csv("POST", "/demand", "item,location,date,quantity\nA,Perth,2026-03-16,2\n")
                .then()
                .statusCode(200);
        steady.csv("PUT", "/stock", Client.FOUR_IN_STOCK.replace(",4,", ",1,"))
                .then()
                .statusCode(200);
        steady.run();
        assertThat(steady.column("order_quantity", "/proposals"))
                .as("20, less 1 on hand and 16 approved")
                .containsExactly("3");

        Client erp = named.apply("erp");
        erp.run();
        assertThat(erp.column("date", "/demand")).containsExactly("2026-01-05", "2026-01-06");

        Client waiting = named.apply("waiting");
        waiting.csv("POST", "/demand", Client.TWO_A_DAY).then().statusCode(200);
        assertThat(waiting.column("on_hand", "/stock")).containsExactly("4");
    }

    /** A later version may add fields. */
    private static void assertHolds(String place, JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.properties().stream()
                    .filter(field -> !FREE_TO_CHANGE.contains(field.getKey()))
                    .forEach(field ->
                            assertHolds(place + " " + field.getKey(), now.path(field.getKey()), field.getValue()));
        } else if (then.isArray()) {
            assertThat(now.isArray()).as("whether %s is a list", place).isTrue();
            assertThat(now.size()).as("entries of %s", place).isEqualTo(then.size());
            IntStream.range(0, then.size())
                    .forEach(index -> assertHolds(place + " " + index, now.get(index), then.get(index)));
        } else {
            assertThat(now.toString()).as(place).isEqualTo(then.toString());
        }
    }
}
