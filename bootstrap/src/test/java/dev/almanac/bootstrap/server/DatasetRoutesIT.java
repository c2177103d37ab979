package dev.almanac.bootstrap.server;

import static dev.almanac.bootstrap.server.Client.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetRoutesIT {
    @Test
    void anApprovedOrderReachesTheStockSystemOnceAndIsNeverProposedAgain() {
        Client erp = SharedServer.admin("cycle").planned();
        List<String> atOnce =
                Stream.generate(() -> CompletableFuture.supplyAsync(erp::startRun)).limit(2).toList().stream()
                        .map(CompletableFuture::join)
                        .toList();
        atOnce.forEach(erp::awaitEnd);
        assertThat(erp.column("order_quantity", "/proposals?status=open")).containsExactly("16");

        String proposals = erp.list("/proposals?status=open&supplier=Mill");
        String id = erp.column("proposal_id", "/proposals").get(0);
        erp.csv("POST", "/proposals/approve", proposals)
                .then()
                .statusCode(200)
                .body("items.status", equalTo(List.of("approved")));
        assertProblem(erp.csv("POST", "/proposals/approve", proposals), 409, "already approved by the-admin");
        erp.run();
        assertThat(erp.column("order_quantity", "/proposals")).containsExactly("0");

        assertThat(erp.column("quantity", "/approved-orders?after=0")).containsExactly("16");
        assertThat(erp.column(
                        "quantity",
                        "/approved-orders?after="
                                + erp.column("cursor", "/approved-orders").get(0)))
                .isEmpty();
        erp.csv("POST", "/approved-orders/acknowledge", erp.list("/approved-orders"))
                .then()
                .statusCode(200);
        erp.csv(
                        "PUT",
                        "/orders",
                        "item,location,reference,quantity,due_date,proposal_id\nA,Perth,PO1,16,2026-03-19," + id + "\n")
                .then()
                .statusCode(200);
        erp.run();
        assertThat(erp.column("position", "/proposals")).containsExactly("20");
    }

    @Test
    void aScheduleFires() {
        Client client = SharedServer.admin("scheduled").create("{\"period\": \"day\"}");
        client.csv("POST", "/demand", Client.TWO_A_DAY).then().statusCode(200);
        client.json("PUT", "", "{\"period\": \"day\", \"schedule\": \"* * * * * *\", \"timeZone\": \"Europe/Berlin\"}")
                .then()
                .statusCode(200);

        ServerProcess.await("a run", () -> client.request().get().path("latestRun") != null);
        client.json("PUT", "", "{\"period\": \"day\"}").then().statusCode(200);
        client.request().get("/runs/1").then().body("requestedBy", equalTo("schedule"));
    }

    @Test
    void theInboxFeedsADataSet() throws IOException {
        Client client =
                SharedServer.admin("dropped").create("{\"period\": \"day\", \"reading\": {\"dateOrder\": \"dmy\"}}");
        Files.writeString(
                Files.createDirectories(SharedServer.FOLDER.resolve("inbox/dropped"))
                        .resolve("demand.csv"),
                "item;date;quantity\nA;01/02/2026;1,5\n");

        ServerProcess.await("the file to be taken", () -> client.request().get().path("demand") != null);
        assertThat(client.list("/demand")).isEqualTo("item,date,quantity\nA,2026-02-01,1.5\n");
    }

    @Test
    void piecesNeedAKeyAndCountOnce() {
        Client client = SharedServer.admin("pieces").create("{\"period\": \"day\"}");
        String piece = "[{\"item\": \"=1+1\", \"date\": \"2026-01-05\", \"quantity\": 3}]";
        Stream.of("a", "b", "a").forEach(key -> client.request()
                .header("Idempotency-Key", key)
                .contentType("application/json")
                .body(piece)
                .post("/demand?mode=add")
                .then()
                .statusCode(200));

        assertProblem(client.json("POST", "/demand?mode=add", piece), 400, "Idempotency-Key");
        assertThat(client.list("/demand")).isEqualTo("item,date,quantity\n'=1+1,2026-01-05,6\n");
    }

    @Test
    void aNightWithoutSalesOrOpenOrdersIsNoFault() {
        Client client = SharedServer.admin("quiet").planned();
        client.csv("PUT", "/orders", "item,location,reference,quantity,due_date\nA,Perth,PO1,16,2026-03-19\n")
                .then()
                .body("rows", equalTo(1));

        client.json("PUT", "/orders", "[]").then().body("rows", equalTo(0));
        client.json("POST", "/demand", "[]").then().body("rows", equalTo(0));
        client.csv("POST", "/demand", "item,location,date,quantity\n").then().body("rows", equalTo(0));
        client.csv("POST", "/approved-orders/acknowledge", client.list("/approved-orders"))
                .then()
                .statusCode(200);
        assertThat(client.column("reference", "/orders")).isEmpty();
    }

    @Test
    void theCharsetOfABodyIsHeeded() {
        Client client = SharedServer.admin("cyrillic").create("{\"period\": \"day\"}");
        String demand = "item,date,quantity\nМука,2026-01-05,3\n";

        client.request()
                .contentType("text/csv; charset=windows-1251")
                .body(demand.getBytes(Charset.forName("windows-1251")))
                .post("/demand")
                .then()
                .statusCode(200);
        assertThat(client.list("/demand")).isEqualTo(demand);
    }

    @Test
    void listsArePagedAndFiltered() {
        Client client = SharedServer.admin("pages").planned();

        client.request()
                .get("/forecasts?item=A&offset=26&limit=5")
                .then()
                .header("Almanac-Run", "1")
                .body("total", equalTo(28))
                .body("items.date", equalTo(List.of("2026-04-11", "2026-04-12")));
        client.request().get("/forecasts?where=location=Sydney").then().body("total", equalTo(0));
        assertThat(client.list("/totals?sumBy=location"))
                .startsWith("location,date,forecast,series\nPerth,2026-03-16,2,1\n");
        assertProblem(client.request().get("/forecasts?itme=A"), 400, "Did you mean item?");
        assertProblem(client.request().get("/forecasts?limit=100001"), 400, "Parameter limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                           | Field period is missing
            {"period": "hour"}                           | Field period
            {"period": "day", "horizon": 1101}           | Field horizon
            {"period": "day", "horizon": 1.5}            | Field horizon
            {"period": "day", "calender": "DE"}          | Did you mean calendar?
            {"period": "day", "calendar": "XX"}          | Field calendar
            {"period": "day", "method": "magic"}         | Field method
            {"period": "day", "set": {"alhpa": 1}}       | Field set
            {"period": "day", "schedule": "nightly"}     | Field schedule
            {"period": "day", "timeZone": "Berlin"}      | Field timeZone
            {"period": "day", "stock": {"on_hand": 1}}   | Field stock
            {"period": "day", "reading": {"decimal": 1}} | Field reading
            {"period": "day",                            | not valid JSON
            []                                           | not one JSON object
            """)
    void badSettingsAreRefusedByField(String settings, String detail) {
        assertProblem(SharedServer.admin("refused").json("PUT", "", settings), 400, detail);
    }

    @Test
    void whatIsNotThereYetIsNamed() {
        Client client = SharedServer.admin("empty");
        assertProblem(client.csv("POST", "/demand", Client.TWO_A_DAY), 404, "no data set \"empty\"");
        assertProblem(
                SharedServer.admin("Bad!").json("PUT", "", "{\"period\": \"day\"}"), 400, "cannot name a data set");

        client.create("{\"period\": \"day\"}");

        assertProblem(client.request().get("/forecasts"), 404, "No run of empty has succeeded");
        assertThat(client.list("/demand")).isEqualTo("date,quantity\n");
    }

    @Test
    void whatIsPastALimitIsRefused() {
        Client client = SharedServer.admin("limits").create("{\"period\": \"day\"}");
        byte[] large = (Client.TWO_A_DAY + "A,Perth,2026-01-05,1\n".repeat(51_000)).getBytes(StandardCharsets.UTF_8);

        assertProblem(client.request().contentType("text/csv").body(large).post("/demand"), 413, "1,048,576 bytes");
        assertProblem(
                client.request()
                        .contentType("text/csv")
                        .body(new ByteArrayInputStream(large))
                        .post("/demand"),
                413,
                "1,048,576 bytes");
        assertProblem(
                client.csv(
                        "POST",
                        "/demand",
                        IntStream.range(0, 101)
                                .mapToObj(item -> "A" + item + ",2026-01-05,1\n")
                                .collect(Collectors.joining("", "item,date,quantity\n", ""))),
                413,
                "limit is 100");
        assertThat(client.request().get().<Object>path("demand")).isNull();
    }

    @Test
    void uploadsPastTheLimitAreTurnedAwayUntilOthersEnd() throws IOException {
        Client client = SharedServer.admin("busy").create("{\"period\": \"day\"}");
        URI server = URI.create(client.address());
        byte[] unfinished =
                ("POST /api/v1/datasets/busy/demand HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/csv\r\nContent-Length: 1000\r\n"
                                + "Authorization: Bearer " + client.key()
                                + "\r\n\r\nitem,date,quantity\nA,2026-01-05,1\n")
                        .getBytes(StandardCharsets.UTF_8);
        try (Socket one = new Socket(server.getHost(), server.getPort());
                Socket other = new Socket(server.getHost(), server.getPort())) {
            one.getOutputStream().write(unfinished);
            other.getOutputStream().write(unfinished);
            // A route that is not limited gives both the time to arrive.
            IntStream.range(0, 5).forEach(wait -> client.request().get());
            ServerProcess.await(
                    "both to be admitted",
                    () -> client.request().post("/backtests").statusCode() == 429);
        }

        ServerProcess.await(
                "both to end", () -> client.request().post("/backtests").statusCode() != 429);
        assertThat(client.request().get().<Object>path("demand"))
                .as("what was cut off")
                .isNull();
    }
}
