package dev.almanac.bootstrap.server;

import static dev.almanac.bootstrap.server.Client.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasKey;

import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForecastRouteIT {
    private static final String FORECASTS = "/api/v1/forecasts";
    private static final String SEVENS = "item,date,quantity\n007,2026-11-30,7\n007,2026-12-07,7\n007,2026-12-14,7\n";

    @Test
    void csvInGivesCsvOut() {
        String csv = SharedServer.as("viewer")
                .contentType("text/csv")
                .accept("text/csv")
                .body(SEVENS)
                .post(FORECASTS + "?horizon=2&quantiles=0.5&method=moving-average")
                .then()
                .statusCode(200)
                .extract()
                .asString();

        assertThat(csv).isEqualTo("""
                item,date,forecast,q0.5,method
                007,2026-12-21,7,7,moving-average
                007,2026-12-28,7,7,moving-average
                """);
    }

    @Test
    void jsonInGivesAPageOut() {
        SharedServer.as("viewer")
                .contentType("application/json")
                .body("""
                        [{"item": "007", "date": "2026-12-07", "quantity": 7},
                         {"item": "007", "date": "2026-12-14", "quantity": 7}]""")
                .post(FORECASTS + "?horizon=3&offset=2&method=moving-average")
                .then()
                .statusCode(200)
                .body("total", equalTo(3))
                .body("items.item", equalTo(List.of("007")))
                .body("items.date", equalTo(List.of("2027-01-04")))
                .body("items.forecast", equalTo(List.of(7)));
    }

    @Test
    void badInputIsRefusedWithItsPlace() {
        assertProblem(post(SEVENS + "007,2026-12-21,many\n", ""), 400, "line 5, column \"quantity\": \"many\"");
        assertProblem(post(SEVENS, "?horizon=0"), 400, "Parameter horizon");
        assertProblem(post(SEVENS, "?horizn=3"), 400, "Did you mean horizon?");
    }

    @Test
    void everyOtherErrorIsAProblemDetailToo() {
        assertProblem(SharedServer.as("viewer").get("/nowhere"), 404, "/q/openapi");
        assertProblem(SharedServer.as("viewer").get("/api/v1/nowhere"), 404, "/q/openapi");
        assertProblem(SharedServer.as("viewer").get(FORECASTS), 405, "Use POST");
        assertProblem(
                SharedServer.as("viewer")
                        .contentType("text/csv")
                        .accept("text/html")
                        .body(SEVENS)
                        .post(FORECASTS),
                406,
                "text/csv");
        assertProblem(
                SharedServer.as("viewer").contentType("text/plain").body(SEVENS).post(FORECASTS), 415, "text/csv");
    }

    @Test
    void healthAndTheDescriptionAreServed() {
        SharedServer.SERVER.request().get("/q/health").then().statusCode(200).body("status", equalTo("UP"));
        SharedServer.as("viewer")
                .get("/q/openapi?format=json")
                .then()
                .statusCode(200)
                .body("paths", hasKey(FORECASTS));
    }

    private static Response post(String csv, String query) {
        return SharedServer.as("viewer").contentType("text/csv").body(csv).post(FORECASTS + query);
    }
}
