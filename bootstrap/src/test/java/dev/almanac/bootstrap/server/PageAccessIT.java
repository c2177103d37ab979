package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import dev.almanac.adapters.rest.Roles;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What guards the pages, without a browser. */
class PageAccessIT {
    private static final String PAGES = "/datasets/guarded";

    private static Client data;

    @BeforeAll
    static void plan() {
        data = SharedServer.admin("guarded").planned();
    }

    /** The forms are sent empty or to no data set, so that those let in change nothing. */
    @ParameterizedTest
    @CsvSource({
        "GET, /, viewer, 200",
        "GET, /datasets/guarded, viewer, 200",
        "GET, /datasets/guarded/series, viewer, 200",
        "GET, /datasets/guarded/forecast?key=A&key=Perth, viewer, 200",
        "GET, /datasets/guarded/comparison?key=A&key=Perth, planner, 200",
        "GET, /datasets/guarded/orders, viewer, 200",
        "GET, /datasets/guarded/orders/download?history=yes, viewer, 200",
        "GET, /datasets/guarded/import, planner, 200",
        "GET, /datasets/guarded/runs, viewer, 200",
        "GET, /datasets/guarded/runs/progress?run=1, viewer, 204",
        "GET, /datasets/guarded/settings, viewer, 200",
        "GET, /datasets/guarded/forecast?key=B, viewer, 404",
        "GET, /datasets/guarded/series?page=x, viewer, 400",
        "GET, /datasets/guarded/nowhere, viewer, 404",
        "POST, /datasets, admin, 400",
        "POST, /datasets/guarded/overrides, planner, 404",
        "POST, /datasets/guarded/overrides/withdraw, planner, 400",
        "POST, /datasets/guarded/orders?approve=, planner, 400",
        "POST, /datasets/guarded/import/preview, planner, 400",
        "POST, /datasets/guarded/import, planner, 400",
        "POST, /datasets/none/runs, planner, 404",
        "POST, /datasets/guarded/runs/cancel?run=1, planner, 409",
        "POST, /datasets/guarded/settings, admin, 400"
    })
    void eachAddressNeedsItsRole(String method, String path, String least, int status) {
        assertThat(SharedServer.SERVER
                        .request()
                        .header("HX-Request", "true")
                        .request(method, path)
                        .header("HX-Redirect"))
                .isEqualTo("/sign-in");
        for (String role : Roles.RISING) {
            assertThat(fromPage(role).request(method, path).statusCode())
                    .as(role)
                    .isEqualTo(Roles.RISING.indexOf(role) < Roles.RISING.indexOf(least) ? 403 : status);
        }
    }

    @Test
    void aFormFromAnotherSiteChangesNothing() {
        for (RequestSpecification foreign :
                List.of(SharedServer.as(Roles.ADMIN), fromPage(Roles.ADMIN).header("Sec-Fetch-Site", "same-site"))) {
            approving(foreign).then().statusCode(403).body(containsString("did not come from"));
        }
        assertThat(data.column("status", "/proposals")).containsExactly("open");
    }

    @Test
    void approvingAllIsRefusedIfTheListHasChanged() {
        fromPage(Roles.PLANNER)
                .formParam("approve-all", "0.0")
                .post(PAGES + "/orders")
                .then()
                .statusCode(409);
        assertThat(data.column("status", "/proposals")).containsExactly("open");
    }

    /** Cutting the file off fails the request a second time, in a race with the answer. */
    @RepeatedTest(20)
    void aFileOverTheLimitIsRefused() {
        fromPage(Roles.PLANNER)
                .multiPart("kind", "demand")
                .multiPart("file", "big.csv", new byte[(1 << 20) + 1])
                .post(PAGES + "/import")
                .then()
                .statusCode(413)
                .body(containsString("1 megabyte at most"));
    }

    @Test
    void thePolicyAllowsNothingInlineOrForeign() {
        assertThat(SharedServer.as(Roles.VIEWER)
                        .get(PAGES)
                        .header("Content-Security-Policy")
                        .split(";? "))
                .contains("default-src", "frame-ancestors", "base-uri")
                .filteredOn(word -> !word.matches("[a-z]+-[a-z]+"))
                .containsOnly("'none'", "'self'");
    }

    @Test
    void theCookieOpensThePagesButNotTheApi() {
        Response signedIn = signIn(SharedServer.keyOf(Roles.VIEWER), "//elsewhere.invalid/");

        assertThat(signedIn.header("HX-Redirect")).isEqualTo("/");
        assertThat(signedIn.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax");
        SharedServer.SERVER
                .request()
                .cookies(signedIn.cookies())
                .get(PAGES)
                .then()
                .body(containsString("the-viewer"));
        SharedServer.SERVER
                .request()
                .cookies(signedIn.cookies())
                .get("/api/v1" + PAGES)
                .then()
                .statusCode(401);
    }

    @Test
    void aWrongKeyOrCookieLeadsToTheSignIn() {
        Response refused = signIn("not-the-secret-of-anybody", "");

        refused.then().statusCode(400).body(not(containsString("not-the-secret")));
        assertThat(refused.cookies()).isEmpty();
        SharedServer.SERVER
                .request()
                .cookie("almanac", "bm9ib2R5")
                .get(PAGES)
                .then()
                .body(containsString("<h1>Sign in"));
    }

    private static Response approving(RequestSpecification request) {
        return request.formParams("row", "1-1-1 1 16", "quantity-1-1-1", "16", "approve", "1-1-1")
                .post(PAGES + "/orders");
    }

    private static Response signIn(String secret, String next) {
        return SharedServer.SERVER
                .request()
                .header("HX-Request", "true")
                .formParams("secret", secret, "next", next)
                .post("/sign-in");
    }

    private static RequestSpecification fromPage(String role) {
        return SharedServer.as(role).header("HX-Request", "true");
    }
}
