package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.store.Shelf;
import dev.almanac.bootstrap.Shell;
import dev.almanac.bootstrap.cli.Outcome;
import io.restassured.response.Response;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives a server a synthetic past, and keeps what it has stored and what it answers as this version's {@link Release}.
 * It runs only when it is named, as docs/compatibility.md shows.
 */
class ReleaseRecording {
    /** Each pull brings the day after the watermark. */
    static final Map<String, String> SOURCE = Map.of(
            "ALMANAC_SOURCE_ERP_URL", "jdbc:h2:mem:erp",
            "ALMANAC_SOURCE_ERP_START", "2026-01-04",
            "ALMANAC_SOURCE_ERP_QUERY",
                    "select 'A' as \"item\", dateadd(day, 1, cast(? as date)) as \"date\", 1.5 as \"quantity\"");

    static final String PIECE = "item,location,date,quantity\nflour,Leeds,2026-03-15,3\n";

    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 10, 6);
    private static final List<String> FOOD_LISTS = List.of(
            "",
            "/demand",
            "/stock",
            "/orders",
            "/lots",
            "/drivers",
            "/attributes",
            "/runs",
            "/forecasts",
            "/forecasts?run=1",
            "/totals?sumBy=category",
            "/proposals",
            "/proposals?run=1",
            "/exceptions",
            "/accuracy",
            "/overrides",
            "/approved-orders",
            "/decisions");
    private static final List<String> STEADY_LISTS =
            List.of("", "/demand", "/runs", "/forecasts", "/proposals", "/approved-orders");

    private final Release release = new Release(System.getProperty("almanac.version"));

    @TempDir
    Path folder;

    @Test
    void record() throws Exception {
        assertThat(release.file(""))
                .as("What is released stays as it is. Raise the version first")
                .doesNotExist();
        ObjectMapper json = new ObjectMapper();
        ObjectNode answers = json.createObjectNode();
        String data = folder.resolve("data").toString();
        try (ServerProcess server = ServerProcess.start(SOURCE, "serve", "--data", data)) {
            planFood(new Client(server.address(), null, "food"));
            planOthers(name -> new Client(server.address(), null, name));
            for (String path : Stream.of(
                            Stream.of("waiting"),
                            FOOD_LISTS.stream().map(list -> "food" + list),
                            STEADY_LISTS.stream().map(list -> "steady" + list))
                    .flatMap(Function.identity())
                    .toList()) {
                answers.set(
                        path,
                        json.readTree(server.request()
                                .get("/api/v1/datasets/" + path)
                                .then()
                                .statusCode(200)
                                .extract()
                                .asString()));
            }
        }

        Path kept = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "release");
        Files.copy(Path.of("target/openapi/openapi.yaml"), kept.resolve(Release.ROUTES));
        keep(kept, Release.ANSWERS, json.writeValueAsBytes(answers));
        keep(kept, Release.H2, Files.readAllBytes(Path.of(data, Release.H2)));
        String archive = kept.resolve(Release.ARCHIVE).toString();
        ServerProcess.finish(Map.of(), "export", archive, "--data", data);
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            Map<String, String> settings = Map.of("ALMANAC_DB_URL", postgres.getJdbcUrl("postgres", "postgres"));
            ServerProcess.finish(settings, "import", archive);
            String dump = Shell.run(
                            folder, "pg_dump --inserts --no-owner -h localhost -U postgres -p " + postgres.getPort())
                    .output();
            // JDBC knows no commands of psql, and an older PostgreSQL not all timeouts of a newer pg_dump.
            keep(
                    kept,
                    Release.POSTGRESQL,
                    dump.replaceAll("(?m)^(\\\\|--|SET \\w+_timeout).*\n", "").getBytes(StandardCharsets.UTF_8));
            assertThat(kindsOfBlocks())
                    .allSatisfy(
                            kind -> assertThat(dump).as("A block of each kind").contains("', '" + kind + "', "));
        }
        Files.move(kept, release.file(""));
    }

    /** Every table, a location that is behind, a new item, and each kind of decision. */
    private static void planFood(Client food) {
        food.create("{\"period\": \"day\", \"calendar\": \"GB\", \"horizon\": 7, \"stock\": {\"review_days\": 5}}");
        done(food.csv("POST", "/demand", sales(0, 154, "flour,Leeds", "flour,York", "007,Leeds", "crème,Leeds")));
        done(food.csv("PUT", "/stock", """
                item,location,on_hand,lead_time_days,pack_size,supplier,unit_cost,shelf_life_days
                flour,Leeds,20,4,6,Mill,0.85,
                flour,York,10,4,6,Mill,0.85,
                007,Leeds,0,10,,"Smith, Jones",12,
                crème,Leeds,12.5,2,0.5,Dairy,3.1,14
                rye,Leeds,0,4,,Mill,1.1,
                """));
        done(food.csv("PUT", "/orders", "item,location,reference,quantity,due_date\nflour,York,PO-1,12,2026-03-18\n"));
        done(food.csv("PUT", "/lots", "item,location,quantity,expiry_date\ncrème,Leeds,12.5,2026-03-17\n"));
        done(food.csv(
                "PUT",
                "/drivers",
                "item,name,from,to,value\nflour,promo,2026-01-12,2026-01-16,1\n,closed,2026-03-22,2026-03-22,1\n"));
        done(
                food.csv(
                        "PUT",
                        "/attributes",
                        "item,category,like,description\nflour,baking,,Plain\nrye,baking,flour,\n007,spices,,\ncrème,dairy,,\n"));
        food.run();
        done(food.csv(
                "POST",
                "/demand",
                sales(154, 161, "flour,Leeds", "007,Leeds", "crème,Leeds") + "007,Leeds,2026-02-02,\n"));
        done(food.request()
                .header("Idempotency-Key", "piece")
                .contentType("text/csv")
                .body(PIECE)
                .post("/demand?mode=add"));
        food.run();

        String override =
                "{\"key\": {\"item\": \"%s\", \"location\": \"Leeds\"}, \"from\": \"2026-03-19\", \"to\": \"2026-03-20\", %s, \"reason\": \"Fête\"}";
        done(food.json("POST", "/overrides", override.formatted("007", "\"factor\": 3")));
        done(food.request().delete("/overrides/1"));
        done(food.json("POST", "/overrides", override.formatted("flour", "\"quantity\": 77")));
        done(food.json("POST", "/overrides", override.formatted("crème", "\"factor\": 1.5")));
        decide(food, "approve", "flour&location=Leeds", 240);
        done(food.json(
                "POST",
                "/approved-orders/" + decide(food, "approve", "flour&location=York", 60) + "/acknowledge",
                "{}"));
        done(food.json("POST", "/approved-orders/" + decide(food, "approve", "rye", 10) + "/cancel", "{}"));
        decide(food, "change", "crème", 20);
        decide(food, "reject", "007", 1);
    }

    /** A plan that can be worked out by hand, a source's watermark, and a table that waits for demand. */
    private static void planOthers(Function<String, Client> named) {
        Client steady = named.apply("steady").create("{\"period\": \"day\", \"method\": \"moving-average\"}");
        steady.awaitEnd(steady.startRun());
        done(steady.csv("POST", "/demand", Client.TWO_A_DAY));
        done(steady.csv("PUT", "/stock", Client.FOUR_IN_STOCK));
        steady.run();
        decide(steady, "approve", "A", 16);

        named.apply("erp").create("{\"period\": \"day\"}").run();

        Client waiting = named.apply("waiting")
                .create("{\"period\": \"day\", \"schedule\": \"0 2 29 2 *\", \"timeZone\": \"Europe/London\"}");
        done(waiting.csv("PUT", "/stock", Client.FOUR_IN_STOCK));
    }

    /** Returns the proposal's id. */
    private static String decide(Client data, String verdict, String item, int quantity) {
        Map<String, String> proposal =
                Outcome.rowsOf(data.list("/proposals?item=" + item)).get(0);
        String id = proposal.get("proposal_id");
        done(data.json(
                "POST",
                "/proposals/" + id + "/" + verdict,
                "{\"version\": " + proposal.get("version") + ", \"quantity\": " + quantity
                        + ", \"comment\": \"Agreed\"}"));
        return id;
    }

    /** Whole amounts, but halves of cream. */
    private static String sales(int from, int until, String... series) {
        Random chance = new Random(from);
        StringBuilder rows = new StringBuilder("item,location,date,quantity\n");
        for (String key : series) {
            for (int day = from; day < until; day++) {
                double quantity = key.startsWith("flour")
                        ? 10 + day % 7 + chance.nextInt(5)
                        : chance.nextInt(4) * (key.startsWith("007") ? 1 : 0.5);
                rows.append(key + "," + FIRST_DAY.plusDays(day) + "," + quantity + "\n");
            }
        }
        return rows.toString();
    }

    private static List<String> kindsOfBlocks() throws ReflectiveOperationException {
        List<String> kinds = new ArrayList<>();
        for (Method shelf : Shelves.class.getMethods()) {
            if (shelf.getReturnType() == Shelf.class) {
                Object[] arguments = Stream.of(shelf.getParameterTypes())
                        .map(type -> type == String.class ? "stock" : 1)
                        .toArray();
                kinds.add(((Shelf) shelf.invoke(new Shelves("food"), arguments)).kind());
            }
        }
        kinds.remove(new Shelves("food").findings(1).kind()); // Only a run that is under way has them.
        return kinds;
    }

    private static void done(Response answer) {
        assertThat(answer.statusCode()).as(answer.asString()).isBetween(200, 204);
    }

    private static void keep(Path kept, String name, byte[] bytes) throws IOException {
        try (OutputStream file = new GZIPOutputStream(Files.newOutputStream(kept.resolve(name + ".gz")))) {
            file.write(bytes);
        }
    }
}
