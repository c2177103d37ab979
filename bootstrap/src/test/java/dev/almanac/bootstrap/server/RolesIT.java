package dev.almanac.bootstrap.server;

import static dev.almanac.bootstrap.server.Client.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.adapters.rest.Roles;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RolesIT {
    private static final String STOCK = Client.FOUR_IN_STOCK;
    private static final Client DATASET = SharedServer.admin("roles").planned();

    /** In an order in which each succeeds. Paths that start with a dot are within the data set. */
    private static final List<Route> ROUTES = List.of(
            new Route("forecast", "viewer", "POST /forecasts", Client.TWO_A_DAY, 200),
            new Route("listDatasets", "viewer", "GET /datasets", "", 200),
            new Route("getDataset", "viewer", "GET .", "", 200),
            new Route("putDataset", "admin", "PUT /datasets/roles-2", "{\"period\": \"week\"}", 201),
            new Route("deleteDataset", "admin", "DELETE /datasets/roles-2", "", 204),
            new Route("export", "admin", "GET /archive", "", 200),
            new Route("sendDemand", "planner", "POST ./demand", Client.TWO_A_DAY, 200),
            new Route("listDemand", "viewer", "GET ./demand", "", 200),
            new Route("removeDemand", "admin", "DELETE ./demand?from=2026-06-01", "", 204),
            new Route("replaceTable", "planner", "PUT ./stock", STOCK, 200),
            new Route("listTable", "viewer", "GET ./lots", "", 200),
            new Route("listRuns", "viewer", "GET ./runs", "", 200),
            new Route("getRun", "viewer", "GET ./runs/1", "", 200),
            new Route("cancelRun", "planner", "POST ./runs/1/cancel", "", 409),
            new Route("listForecasts", "viewer", "GET ./forecasts", "", 200),
            new Route("listTotals", "viewer", "GET ./totals", "", 200),
            new Route("listProposals", "viewer", "GET ./proposals", "", 200),
            new Route("listExceptions", "viewer", "GET ./exceptions", "", 200),
            new Route("listAccuracy", "viewer", "GET ./accuracy", "", 200),
            new Route("explain", "viewer", "GET ./explain", "", 200),
            new Route("sum", "planner", "POST ./sums?sumBy=item", "", 200),
            new Route("backtest", "planner", "POST ./backtests?origins=1", "", 200),
            new Route("simulate", "planner", "POST ./simulations?from=2026-03-01", "", 200),
            new Route(
                    "addOverride",
                    "planner",
                    "POST ./overrides",
                    "{\"key\": {\"item\": \"A\", \"location\": \"Perth\"}, \"from\": \"2026-03-16\", \"to\": \"2026-03-16\", \"factor\": 2, \"reason\": \"Fair\"}",
                    201),
            new Route("listOverrides", "viewer", "GET ./overrides", "", 200),
            new Route("withdrawOverride", "planner", "DELETE ./overrides/1", "", 204),
            new Route(
                    "decideProposal",
                    "planner",
                    "POST ./proposals/1-1-1/change",
                    "{\"version\": 4, \"quantity\": 5}",
                    200),
            new Route("decideProposals", "planner", "POST ./proposals/approve", "proposal_id,version\n1-1-1,5\n", 200),
            new Route("listApprovedOrders", "viewer", "GET ./approved-orders", "", 200),
            new Route("settleOrder", "planner", "POST ./approved-orders/1-1-1/acknowledge", "", 200),
            new Route("settleOrders", "planner", "POST ./approved-orders/cancel", "proposal_id\n1-1-1\n", 200),
            new Route("listDecisions", "viewer", "GET ./decisions", "", 200),
            new Route("startRun", "planner", "POST ./runs", "", 202));

    record Route(String operation, String role, String request, String body, int status) {
        Response call(String key) {
            String[] parts = request.split(" ");
            var call = SharedServer.SERVER
                    .request()
                    .contentType(body.startsWith("{") ? "application/json" : "text/csv")
                    .body(body);
            return (key == null ? call : call.header("Authorization", "Bearer " + key))
                    .request(parts[0], "/api/v1" + parts[1].replaceFirst("^\\.", "/datasets/" + DATASET.dataset()));
        }

        @Override
        public String toString() {
            return request;
        }
    }

    static List<Route> routes() {
        return ROUTES;
    }

    /** The least role gets the usual answer. A higher one gets through too, though what it repeats may be done already. */
    @ParameterizedTest
    @MethodSource("routes")
    void eachRouteNeedsItsRole(Route route) {
        assertProblem(route.call(null), 401, "Authorization");
        assertProblem(route.call("secret-of-nobody-at-all"), 401, "Authorization");
        for (String role : Roles.RISING) {
            Response response = route.call(SharedServer.keyOf(role));
            int order = Integer.compare(Roles.RISING.indexOf(role), Roles.RISING.indexOf(route.role()));
            if (order < 0) {
                assertProblem(response, 403, "role");
            } else if (order == 0) {
                assertThat(response.statusCode()).as(response.asString()).isEqualTo(route.status());
            } else {
                assertThat(response.statusCode()).as(response.asString()).isIn(route.status(), 404, 409);
            }
        }
    }

    @Test
    void noRouteIsLeftOut() {
        List<String> described = Pattern.compile("operationId: (\\w+)")
                .matcher(SharedServer.SERVER.request().get("/q/openapi").asString())
                .results()
                .map(operation -> operation.group(1))
                .toList();

        assertThat(ROUTES).extracting(Route::operation).containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void aTokenGivesItsRoleAndItsName() throws Exception {
        Client ana = new Client(
                DATASET.address(), SharedServer.OIDC.token("ana", "planner", "almanac", Duration.ofHours(1)), "tokens");
        SharedServer.admin("tokens").create("{\"period\": \"day\"}");

        assertThat(ana.awaitEnd(ana.startRun()).<String>path("requestedBy")).isEqualTo("ana");
        assertProblem(ana.request().delete(), 403, "role");
    }

    @Test
    void aTokenThatIsNotForThisServerOrHasNoRoleIsRefused() throws Exception {
        Route read = ROUTES.get(1);

        assertProblem(
                read.call(SharedServer.OIDC.token("ana", "admin", "payroll", Duration.ofHours(1))),
                401,
                "Authorization");
        assertProblem(
                read.call(SharedServer.OIDC.token("ana", "admin", "almanac", Duration.ofHours(-1))),
                401,
                "Authorization");
        assertProblem(read.call(SharedServer.OIDC.token("ana", "intern", "almanac", Duration.ofHours(1))), 403, "role");
    }

    @Test
    void metricsNeedAViewerAndNoSecretIsLogged() {
        assertProblem(SharedServer.SERVER.request().get("/q/metrics"), 401, "Authorization");
        assertThat(SharedServer.as("viewer").get("/q/metrics").asString())
                .contains(
                        "almanac_series{dataset=\"roles\"} 1.0",
                        "almanac_run_seconds_count{dataset=\"roles\",status=\"succeeded\"}",
                        "almanac_last_good_run_age_seconds");
        assertThat(SharedServer.SERVER.log()).doesNotContain("secret-of", "eyJ");
    }
}
