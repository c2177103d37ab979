package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.bootstrap.cli.Outcome;
import dev.almanac.bootstrap.cli.Sandbox;
import io.restassured.response.Response;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A synthetic data set of five partitions for the tests of faults. It remembers what a server has acknowledged, so that
 * the command line can work out from the same tables what the server must have planned.
 */
final class Wholesaler {
    static final String NAME = "wholesale";
    static final int SERIES = 4400;

    /** With one core a server does two steps at a time, on any machine. */
    static final Map<String, String> ON_ONE_CORE =
            Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g -XX:ActiveProcessorCount=1");

    private static final String DEMAND_HEADER = "item,location,date,quantity\n";
    private static final List<String> KEYS = IntStream.range(0, SERIES)
            .mapToObj(series -> "A" + (1000 + series / 11) + ",L" + (10 + series % 11))
            .toList();

    private final Sandbox files;
    private final Random chance = new Random(9);
    private final StringBuilder demand = new StringBuilder(DEMAND_HEADER);
    private final List<String> approved = new ArrayList<>();
    private int days;

    /** Sends three weeks of demand and the stock, has them planned, and approves an order. */
    Wholesaler(Path folder, ServerProcess server) {
        files = new Sandbox(folder);
        files.write(
                "stock.csv",
                "item,location,on_hand,lead_time_days\n",
                KEYS.stream().map(key -> key + ",0,2\n").collect(Collectors.joining()));
        Client client = at(server).create("{\"period\": \"day\", \"horizon\": 2}");
        sendDays(server, 21);
        client.csv("PUT", "/stock", files.read("stock.csv")).then().statusCode(200);
        awaitSuccess(server, startRun(server));
        approveAnOrder(server);
    }

    static Client at(ServerProcess server) {
        return new Client(server.address(), null, NAME);
    }

    void sendDays(ServerProcess server, int count) {
        StringBuilder rows = new StringBuilder();
        for (int day = days; day < days + count; day++) {
            for (String key : KEYS) {
                rows.append(key + "," + Client.MONDAY.plusDays(day) + "," + (1 + chance.nextInt(4 + day % 7)) + "\n");
            }
        }
        at(server).csv("POST", "/demand", DEMAND_HEADER + rows).then().statusCode(200);
        demand.append(rows);
        days += count;
    }

    /** One of the first partition, and another each time. */
    void approveAnOrder(ServerProcess server) {
        Client client = at(server);
        Map<String, String> proposal = Outcome.rowsOf(
                        client.list("/proposals?location=L10&item=A" + (1000 + approved.size())))
                .get(0);
        client.json("POST", "/proposals/" + proposal.get("proposal_id") + "/approve", "{\"version\": 1}")
                .then()
                .statusCode(200);
        approved.add(cells(proposal, "item", "location", "proposal_id", "order_quantity", "due_date"));
    }

    /** It fits all series anew, as the command line does. */
    int startRun(ServerProcess server) {
        return at(server)
                .request()
                .post("/runs?refit=true")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    int seriesDone(ServerProcess server, int run) {
        return at(server)
                .request()
                .get("/runs/" + run)
                .then()
                .statusCode(200)
                .extract()
                .path("seriesDone");
    }

    /** Returns when it finished. */
    Instant awaitSuccess(ServerProcess server, int run) {
        Response ended = at(server).awaitEnd("/runs/" + run);
        assertThat(ended.<String>path("status")).as(ended.asString()).isEqualTo("succeeded");
        assertThat(ended.<Integer>path("seriesDone")).isEqualTo(SERIES);
        return Instant.parse(ended.path("finishedAt"));
    }

    /** Each series has the command line's forecasts and plan once, and each approved order is kept and counted once. */
    void assertPlannedOnce(ServerProcess server) {
        assertPlannedOnceFrom(server, days);
    }

    /** The same for a run that began before the last day was sent. */
    void assertPlannedOnceWithoutLastDay(ServerProcess server) {
        assertPlannedOnceFrom(server, days - 1);
    }

    private void assertPlannedOnceFrom(ServerProcess server, int firstDays) {
        Client client = at(server);
        files.write(
                "sales.csv",
                demand.toString().lines().limit(1L + (long) firstDays * SERIES).collect(Collectors.joining("\n")));
        files.write("orders.csv", "item,location,reference,quantity,due_date\n", String.join("\n", approved));

        assertSameLines(
                client.list("/forecasts").lines().toList(),
                files.run("forecast sales.csv --horizon 2").output().lines().toList());
        assertSameLines(
                plans(Outcome.rowsOf(client.list("/proposals"))),
                plans(files.run("plan sales.csv --stock stock.csv --orders orders.csv")
                        .rows()));
        assertThat(Outcome.rowsOf(client.list("/approved-orders")))
                .map(order -> cells(order, "item", "location", "proposal_id", "quantity", "due_date"))
                .isEqualTo(approved);
    }

    private static List<String> plans(List<Map<String, String>> rows) {
        assertThat(rows.size()).isEqualTo(SERIES);
        return rows.stream()
                .map(row -> cells(row, "item", "location", "position", "order_up_to", "order_quantity"))
                .toList();
    }

    /** Shows the first difference, and not thousands of lines. */
    private static void assertSameLines(List<String> actual, List<String> expected) {
        assertThat(actual.size()).isEqualTo(expected.size());
        IntStream.range(0, actual.size())
                .forEach(line -> assertThat(actual.get(line)).isEqualTo(expected.get(line)));
    }

    private static String cells(Map<String, String> row, String... columns) {
        return Stream.of(columns)
                .map(column -> Objects.requireNonNull(row.get(column), column))
                .collect(Collectors.joining(","));
    }
}
