package dev.almanac.bootstrap.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.almanac.adapters.rest.Roles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages, used in a real browser. Any error in its console fails a test, and so does any breach of the CSP. */
class BrowserIT {
    /** It only keeps a broken build from hanging. */
    private static final double PATIENCE_MILLISECONDS = 30_000;

    private static final String SCRIPT = "<script>alert(1)</script>";

    private static Chromium chromium;

    private final List<String> errors = new ArrayList<>();
    private Page page;

    @BeforeAll
    static void launch() {
        chromium = Chromium.launch();
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
    }

    @AfterAll
    static void quit() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
    }

    @BeforeEach
    void open() {
        page = chromium.browser().newPage();
        page.setDefaultTimeout(PATIENCE_MILLISECONDS);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
    }

    @AfterEach
    void close() {
        page.close();
        assertThat(errors).isEmpty();
    }

    @Test
    void aNewcomerGetsFromAFileToAnApprovedOrder() throws IOException {
        signIn(Roles.ADMIN, "/");
        page.getByLabel("Name").fill("walk");
        press("Create");

        choose(Client.TWO_A_DAY.replace("A,Perth", SCRIPT + ",Perth"));
        assertThat(page.locator("#reading")).containsText("70 rows, 1 series, 140 units");
        press("Confirm and store");
        follow("Add stock, to get orders too");
        page.waitForURL("**kind=stock");
        choose(Client.FOUR_IN_STOCK.replace("A,Perth", SCRIPT + ",Perth"));
        press("Confirm and store");
        assertThat(page.locator("#reading")).containsText("Stored 1 row of stock.");

        follow("Settings");
        page.waitForURL("**/settings");
        page.locator("[name=method]").selectOption("moving-average");
        press("Save settings");
        assertThat(page.locator("#notice")).containsText("saved");
        follow("Overview");
        page.waitForURL("**/walk");
        press("Run now");

        // Ten days of two, less four in stock.
        follow(SCRIPT + " / Perth");
        assertThat(page.locator("h1")).hasText(SCRIPT + " / Perth");
        assertThat(page.locator("canvas")).hasCount(4);
        assertThat(page.locator("#sentence")).hasText("2 = base 2");
        assertThat(page.getByLabel("Quantity")).hasValue("16");

        // Three days of five in place of two add nine.
        page.locator("[name=to]").fill("2026-03-18");
        page.getByLabel("Amount").fill("5");
        page.getByLabel("Reason").fill("<img src=x> fair");
        press("Save override");
        assertThat(page.locator("#sentence")).hasText("5 = base 2 × override 2.50");
        assertThat(page.getByLabel("Quantity")).hasValue("25");
        assertThat(page.getByText("<img src=x> fair")).isVisible();
        page.getByLabel("Explain").selectOption("2026-03-19");
        assertThat(page.locator("#sentence")).hasText("2 = base 2");
        page.locator(".plot").first().press("ArrowLeft");
        assertThat(page.locator(".readout").first()).containsText("Forecast 2");
        follow("Compare methods");
        assertThat(page.locator("#comparison tr:has-text('In use')")).containsText("0.0%");

        follow("Orders");
        page.waitForURL("**/orders");
        page.getByLabel("Quantity of").fill("30");
        page.getByLabel("Tick all").check();
        press("Approve ticked");
        follow("See what was approved");
        assertThat(page.locator("tbody")).containsText("proposed 25");
        assertThat(Files.readAllLines(
                        page.waitForDownload(() -> follow("Download CSV")).path()))
                .containsExactly(
                        "item,location,description,supplier,quantity,unit_cost,order_value,due_date,status,proposal_id",
                        SCRIPT + ",Perth,,Mill,30,,,2026-03-19,approved,1-1-1");
        assertThat(Files.readAllBytes(
                        page.waitForDownload(() -> follow("Download Excel")).path()))
                .startsWith('P', 'K');
        assertThat(SharedServer.admin("walk").column("made_by", "/decisions"))
                .containsExactly("the-admin", "the-admin");

        press("Sign out");
        page.waitForURL("**/sign-in");
        page.navigate(SharedServer.SERVER.address() + "/datasets/walk");
        assertThat(page.locator("h1")).hasText("Sign in");
    }

    @Test
    void whatIsUnclearIsAskedAndThePeriodIsReadFromTheFile() {
        Client data = SharedServer.admin("unclear").create("{\"period\": \"day\"}");
        signIn(Roles.ADMIN, "/datasets/unclear/import");

        choose(
                "item\tdate\tquantity\nA\t2026-01-05\t1,250\nA\t2026-01-12\t2,500\nA\t2026-01-19\t3,750\nA\t2026-01-26\t1,000\n");
        page.getByLabel("Decimal comma").click();
        assertThat(page.getByLabel("Period to forecast")).hasValue("week");
        assertThat(data.column("quantity", "/demand")).isEmpty();
        press("Confirm and store");

        assertThat(page.locator("#reading")).containsText("Stored 4 rows");
        assertThat(data.column("quantity", "/demand")).containsExactly("1.25", "2.5", "3.75", "1");
        press("Run now");
        assertThat(page.locator(".heading")).containsText("Plan for 2 Feb 2026");
    }

    @Test
    void aProposalThatChangedMeanwhileIsNotOverwritten() {
        Client data = SharedServer.admin("overtaken").planned();
        signIn(Roles.PLANNER, "/datasets/overtaken/orders");
        assertThat(page.getByLabel("Quantity of")).hasValue("16");
        data.json("POST", "/overrides", """
                {"key": {"item": "A", "location": "Perth"}, "from": "2026-03-16", "to": "2026-03-16", "quantity": 6, "reason": "fair"}""").then().statusCode(201);

        press("Approve A / Perth");

        assertThat(page.locator("#problem"))
                .containsText("A / Perth has changed since you opened this page: it is now 20");
        assertThat(data.column("status", "/proposals")).containsExactly("open");
        assertThat(errors).allMatch(error -> error.contains("409"));
        errors.clear();

        press("Reload");
        assertThat(page.getByLabel("Quantity of")).hasValue("20");
        page.onceDialog(Dialog::accept);
        press("Approve all 1");
        assertThat(page.locator("#notice")).hasText("Approved 1 order.");
        assertThat(data.column("order_quantity", "/proposals?status=approved")).containsExactly("20");
    }

    @Test
    void aPlannerWithdrawsAnOverrideAndRejectsTheOrder() {
        Client data = SharedServer.admin("withdrawn").planned();
        signIn(Roles.PLANNER, "/datasets/withdrawn/series");
        page.locator("tbody a").first().click();
        page.locator("[name=to]").fill("2026-03-16");
        page.getByLabel("Amount").fill("6");
        page.getByLabel("Reason").fill("fair");
        press("Save override");
        assertThat(page.getByLabel("Quantity")).hasValue("20");

        press("Withdraw");
        assertThat(page.getByLabel("Quantity")).hasValue("16");

        press("Reject");
        assertThat(page.getByLabel("Quantity")).hasCount(0);
        assertThat(data.column("order_quantity", "/proposals?status=rejected")).containsExactly("16");
    }

    @Test
    void aQuantityThatIsTypedOrSavedOutlastsAnOverride() {
        Client data = SharedServer.admin("kept").planned();
        signIn(Roles.PLANNER, "/datasets/kept/forecast?key=A&key=Perth");
        Locator proposed = page.locator("tr:has-text('Proposed') td");

        page.getByLabel("Quantity").fill("30");
        page.getByLabel("Amount").fill("6");
        page.getByLabel("Reason").fill("fair");
        press("Save override");
        assertThat(proposed).hasText("20");
        assertThat(page.getByLabel("Quantity")).hasValue("30");

        press("Save");
        assertThat(page.getByText("Changed to 30 by the-planner")).isVisible();
        press("Withdraw");
        assertThat(proposed).hasText("16");
        assertThat(page.getByText("Changed to 30 by the-planner")).isVisible();
        assertThat(data.column("order_quantity", "/proposals")).containsExactly("30");
    }

    @Test
    void aFileCanBeDropped(@TempDir Path folder) throws IOException {
        Client data = SharedServer.admin("dragged").create("{\"period\": \"day\"}");
        Path file = Files.writeString(folder.resolve("sales.csv"), Client.TWO_A_DAY);
        signIn(Roles.PLANNER, "/datasets/dragged/import");

        Chromium.drop(file, page.getByText("Drop a file here"));
        assertThat(page.locator("#reading")).containsText("70 rows, 1 series, 140 units");
        press("Confirm and store");

        assertThat(page.locator("#reading")).containsText("Stored 70 rows");
        assertThat(data.column("quantity", "/demand")).hasSize(70);
    }

    @Test
    void aViewerSearchesSortsAndPagesOnANarrowScreen() {
        Client data =
                SharedServer.admin("many").create("{\"period\": \"day\", \"method\": \"naive\", \"horizon\": 10}");
        data.csv(
                        "POST",
                        "/demand",
                        "item,location,date,quantity\n"
                                + IntStream.rangeClosed(1, 60)
                                        .boxed()
                                        .flatMap(item -> Client.MONDAY
                                                .datesUntil(Client.MONDAY.plusDays(3))
                                                .map(day -> "P" + item + (item <= 4 ? ",R&D #1," : ",Perth,") + day
                                                        + "," + item + "\n"))
                                        .collect(Collectors.joining()))
                .then()
                .statusCode(200);
        data.run();
        page.setViewportSize(375, 700);
        signIn(Roles.VIEWER, "/datasets/many/series");
        Locator names = page.locator("tbody th");

        follow("Forecast, 10 days");
        assertThat(names.first()).hasText("P60 / Perth");
        follow("Next");
        assertThat(names).hasCount(10);
        page.waitForLoadState();
        page.keyboard().press("/");
        page.keyboard().type("r&d p3");
        assertThat(names).hasText(new String[] {"P3 / R&D #1"});
        page.reload();
        assertThat(names).hasText(new String[] {"P3 / R&D #1"});

        page.getByLabel("Search").fill("");
        page.getByLabel("Totals").selectOption("location");
        // Ten days of 1 + 2 + 3 + 4.
        assertThat(page.locator("tbody tr:has-text('R&D #1') td").nth(1)).hasText("100.0");
        follow("R&D #1");
        follow("P4 / R&D #1");
        assertThat(page.locator("#sentence")).hasText("4 = base 4");
        assertThat(page.locator("main button")).hasCount(0);

        for (String view : List.of("", "/series", "/forecast?key=P5&key=Perth", "/orders", "/runs", "/settings")) {
            page.navigate(SharedServer.SERVER.address() + "/datasets/many" + view);
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(view)
                    .isEqualTo(375);
        }
    }

    @Test
    void aFailedRunSaysWhy() {
        SharedServer.admin("failing").create("{\"period\": \"day\"}");
        signIn(Roles.PLANNER, "/datasets/failing/runs");

        press("Run now");

        assertThat(page.locator("tbody")).containsText("failing has no demand yet");
    }

    private void signIn(String role, String path) {
        page.navigate(SharedServer.SERVER.address() + path);
        page.getByLabel("API key").fill(SharedServer.keyOf(role));
        press("Sign in");
        page.waitForURL(SharedServer.SERVER.address() + path);
    }

    private void choose(String table) {
        page.locator("[type=file]").waitFor();
        page.waitForLoadState();
        page.locator("[type=file]")
                .setInputFiles(new FilePayload("table.csv", "text/csv", table.getBytes(StandardCharsets.UTF_8)));
    }

    /** A button does nothing until the page's scripts have loaded. */
    private void press(String name) {
        Locator button = page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
        button.waitFor();
        page.waitForLoadState();
        button.click();
    }

    private void follow(String name) {
        page.getByRole(
                        AriaRole.LINK,
                        new Page.GetByRoleOptions()
                                .setName(Pattern.compile("^" + name.replaceAll("[()/]", "\\\\$0") + "( [↕↑↓])?$")))
                .first()
                .click();
    }
}
