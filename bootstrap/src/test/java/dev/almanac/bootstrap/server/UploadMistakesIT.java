package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the writer of a stock system's interface does on the first day. */
class UploadMistakesIT {
    @Test
    void stockMayComeBeforeTheDemand() {
        Client erp = SharedServer.admin("stock-first").create("{\"period\": \"day\", \"method\": \"moving-average\"}");

        erp.csv("PUT", "/stock", Client.FOUR_IN_STOCK).then().statusCode(200);
        erp.csv("POST", "/demand", Client.TWO_A_DAY).then().statusCode(200);
        erp.run();

        assertThat(erp.column("order_quantity", "/proposals")).containsExactly("16");
    }

    @Test
    void aSlipIsRefusedAndLeavesTheStockAsItWas() {
        Client erp = SharedServer.admin("slips").planned();

        Client.assertProblem(erp.csv("PUT", "/stock?column=on_order=Opn", Client.FOUR_IN_STOCK), 400, "\"Opn\"");
        Client.assertProblem(erp.csv("POST", "/demand?column=quantity=Sld", Client.TWO_A_DAY), 400, "\"Sld\"");
        Client.assertProblem(erp.csv("PUT", "/stock", Client.FOUR_IN_STOCK.replace("\n", "")), 400, "--data-binary");
        Client.assertProblem(erp.csv("POST", "/stock", Client.FOUR_IN_STOCK), 405, "Use GET or PUT.");

        assertThat(erp.column("on_hand", "/stock")).containsExactly("4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUT    | /datasets/any/demand              | 405 | DELETE, GET, POST
            DELETE | /datasets/any/lots                | 405 | GET, PUT
            POST   | /datasets/any                     | 405 | DELETE, GET, PUT
            GET    | /datasets/any/runs/1/cancel       | 405 | POST
            GET    | /datasets/any/proposals/1/approve | 405 | POST
            GET    | /forecasts                        | 405 | POST
            PUT    | /datasets/any/stocks              | 404 |
            GET    | /datasets/any/runs/first          | 404 |
            GET    | /nothing                          | 404 |
            """)
    void aWrongMethodIsToldFromAWrongPath(String method, String path, int status, String allowed) {
        Response answer = SharedServer.as("admin").request(method, "/api/v1" + path);

        Client.assertProblem(answer, status, "");
        assertThat(answer.header("Allow")).isEqualTo(allowed);
    }

    @Test
    void messagesNameParametersAndSettingsAsTheApiSpellsThem() {
        Client erp = SharedServer.admin("spelling").planned();

        Client.assertProblem(
                erp.csv("PUT", "/stock", "item,location,on_hand\nA,Perth,4\n"),
                400,
                "the setting stock.lead_time_days");
        Client.assertProblem(
                erp.json("POST", "/runs", "{\"asOf\": \"2020-01-01\"}"), 400, "Give asOf a date from 2026-03-16");

        String timed = "item,location,date,quantity\nA,Perth,2026-03-16T22:30Z,2\n";
        assertThat(erp.csv("POST", "/demand", timed).<List<String>>path("notes"))
                .anyMatch(note -> note.contains("timeZone"))
                .noneMatch(note -> note.contains("--"));
    }

    @Test
    void aRowOfJsonMayLeaveOutItsEmptyFields() {
        Client erp = SharedServer.admin("sparse").planned();

        erp.json("PUT", "/stock", """
                [{"item": "A", "location": "Perth", "on_hand": 4, "lead_time_days": 3, "min_order": 5},
                 {"item": "B", "location": "Perth", "on_hand": 1, "lead_time_days": 3, "pack_size": 6}]""").then().statusCode(200);

        assertThat(erp.column("min_order", "/stock")).containsExactly("5", "");
        assertThat(erp.column("pack_size", "/stock")).containsExactly("", "6");
    }

    @Test
    void aFieldOfJsonThatComesTooLateToBeAColumnIsRefused() {
        String row = "{\"item\": \"A\", \"date\": \"2026-01-05\", \"quantity\": 1";
        String rows = "[" + (row + "},").repeat(10_000) + row + ", \"in_stock\": false}]";

        Client.assertProblem(
                SharedServer.admin("late-field").create("{\"period\": \"day\"}").json("POST", "/demand", rows),
                400,
                "row 10001: the field \"in_stock\"");
    }
}
