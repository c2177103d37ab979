package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.almanac.bootstrap.cli.Outcome;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Speaks to a server about one data set, as a stock system would.
 *
 * @param key null for none
 */
record Client(String address, String key, String dataset) {
    static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);

    /** Seventy days of two a day, so that the level for ten days is 20. */
    static final String TWO_A_DAY = "item,location,date,quantity\n"
            + MONDAY.datesUntil(MONDAY.plusDays(70))
                    .map(day -> "A,Perth," + day + ",2\n")
                    .collect(Collectors.joining());

    static final String FOUR_IN_STOCK = "item,location,on_hand,lead_time_days,supplier\nA,Perth,4,3,Mill\n";

    RequestSpecification request() {
        RequestSpecification request = ServerProcess.requestTo(address).basePath("/api/v1/datasets/" + dataset);
        return key == null ? request : request.header("Authorization", "Bearer " + key);
    }

    Client create(String settings) {
        json("PUT", "", settings).then().statusCode(201);
        return this;
    }

    /** A data set with one open proposal, of 16. */
    Client planned() {
        create("{\"period\": \"day\", \"method\": \"moving-average\"}");
        csv("POST", "/demand", TWO_A_DAY).then().statusCode(200);
        csv("PUT", "/stock", FOUR_IN_STOCK).then().statusCode(200);
        run();
        return this;
    }

    Response json(String method, String path, String body) {
        return request().contentType("application/json").body(body).request(method, path);
    }

    Response csv(String method, String path, String body) {
        return request().contentType("text/csv; charset=utf-8").body(body).request(method, path);
    }

    String list(String path) {
        return request()
                .accept("text/csv")
                .get(path)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    List<String> column(String name, String path) {
        return Outcome.rowsOf(list(path)).stream().map(row -> row.get(name)).toList();
    }

    /** Returns the address to poll. */
    String startRun() {
        return request().post("/runs").then().statusCode(202).extract().header("Location");
    }

    Response awaitEnd(String run) {
        ServerProcess.await("the run to end", () -> request().get(run).path("finishedAt") != null);
        return request().get(run);
    }

    void run() {
        Response run = awaitEnd(startRun());
        assertThat(run.<String>path("status")).as(run.asString()).isEqualTo("succeeded");
    }

    static void assertProblem(Response response, int status, String detail) {
        response.then()
                .statusCode(status)
                .contentType("application/problem+json")
                .body("status", equalTo(status))
                .body("detail", containsString(detail));
    }
}
