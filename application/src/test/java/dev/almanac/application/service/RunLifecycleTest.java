package dev.almanac.application.service;

import static dev.almanac.application.service.Service.MONDAY;
import static dev.almanac.application.service.Service.NAME;
import static dev.almanac.application.service.Service.column;
import static dev.almanac.application.service.Service.days;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.runs.Results;
import dev.almanac.application.runs.RunRequests;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Shelf;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunLifecycleTest {
    private final Service service = new Service("period=day");

    @Test
    void aRunThatIsCutOffGoesOnAndReadersNeverSeeAPartOfIt() {
        service.set("period=day", "method=naive", "horizon=1");
        service.demand(many(0, 5));
        service.run();
        service.demand(many(2, 6));
        service.requests.request(NAME, "ana", null, false);

        service.runner.work(NAME, () -> service.requests.get(NAME, 2).seriesDone() > 0);
        assertThat(service.requests.get(NAME, 2))
                .extracting(Run::status, Run::seriesDone, Run::series)
                .containsExactly(Run.Status.RUNNING, 1000L, 2500L);
        assertThat(column("forecast", service.results().forecasts(Map.of())))
                .hasSize(2500)
                .containsOnly("5");

        service.demand(many(4, 7) + days("Late,Perth", 0, 6, day -> 1));
        service.runner.work(NAME, () -> false);
        assertThat(column("forecast", service.results().forecasts(Map.of())))
                .hasSize(2500)
                .containsOnly("6");
        assertThat(service.requests.get(NAME, 2).seriesDone()).isEqualTo(2500);
    }

    @Test
    void aCancelledRunLeavesNothing() {
        service.set("period=day", "method=naive");
        service.demand(many(0, 5));
        service.requests.request(NAME, "ana", null, false);

        service.runner.work(
                NAME, () -> service.requests.get(NAME, 1).seriesDone() > 0 && service.requests.cancel(NAME, 1) == null);

        assertThat(service.requests.get(NAME, 1).status()).isEqualTo(Run.Status.CANCELLED);
        assertThatThrownBy(service::results).hasMessageContaining("No run of food has succeeded");
        assertThat(service.store.blocks().shelves(NAME))
                .extracting(Shelf::kind)
                .containsOnly("layout", "series", "demand", "location");
    }

    @Test
    void aRunThatCannotBeDoneSaysWhy() {
        assertThat(service.run().failure()).contains("has no demand yet");

        service.requests.request(NAME, "ana", MONDAY, false);
        service.demand(days("A,Perth", 0, 30, day -> 10));
        service.runner.work(NAME, () -> false);
        assertThat(service.requests.get(NAME, 2).failure()).contains("A plan cannot be made on 2026-01-05");
        assertThatThrownBy(() -> service.requests.request(NAME, "ana", MONDAY, false))
                .hasMessageContaining("a date from 2026-02-04");
    }

    @Test
    void waitingRunsAreSharedAndLimited() {
        assertThat(service.requests.request(NAME, "ana", null, false))
                .isEqualTo(service.requests.request(NAME, "ben", null, false));
        service.requests.request(NAME, "ana", null, true);

        assertThatThrownBy(() -> service.requests.request(NAME, "ana", MONDAY, false))
                .hasMessageContaining("2 runs waiting");
        assertThatThrownBy(() -> service.catalog.delete(NAME)).hasMessageContaining("not finished");
    }

    @Test
    void oldRunsAndTheTablesThatOnlyTheyUsedArePruned() {
        service.set("period=day", "keepRuns=2");
        service.demand(days("A,Perth", 0, 30, day -> 10));
        for (int run = 1; run <= 4; run++) {
            service.put(InputKind.STOCK, "item,location,on_hand,lead_time_days\nA,Perth," + run + ",5\n");
            service.run();
        }

        assertThat(service.requests.list(NAME)).extracting(Run::number).containsExactly(4L, 3L);
        assertThat(column("on_hand", Results.of(service.catalog, NAME, 3L).proposals(Map.of(), null, null)))
                .containsExactly("3");
        assertThat(service.store.blocks().shelves(NAME)).extracting(Shelf::kind).containsOnlyOnce("input", "state");
        assertThat(service.store.proposals().find(NAME, "2-1-1")).isEmpty();
    }

    /** In Berlin, 02:30 does not exist on 28 March 2027, and comes twice on 31 October. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27T12:00:00Z, 2027-03-28T01:30:00Z, 2027-03-29T00:30:00Z",
        "2027-10-30T12:00:00Z, 2027-10-31T00:30:00Z, 2027-11-01T01:30:00Z"
    })
    void aScheduleFiresOnceOnTheDaysThatTheClocksChange(Instant start, Instant first, Instant second) {
        service.now = start;
        service.set("period=day", "schedule=30 2 * * *", "timeZone=Europe/Berlin");
        for (;
                service.now.isBefore(start.plus(Duration.ofDays(2)));
                service.now = service.now.plus(Duration.ofMinutes(10))) {
            service.requests.tick();
            service.runner.work(NAME, () -> false);
        }

        assertThat(service.requests.list(NAME)).extracting(Run::requestedAt).containsExactly(second, first);
    }

    @Test
    void aServerThatFoundAScheduleDueDoesNotFireItAfterAnotherHas() {
        service.set("period=day", "schedule=30 2 * * *");
        service.now = service.now.plus(Duration.ofHours(1));
        Catalog catalog = service.catalog;
        // Its clock is read once it has listed the data sets.
        InstantSource overtaken = () -> {
            service.requests.tick();
            service.runner.work(NAME, () -> false);
            return service.now;
        };

        new RunRequests(
                        new Catalog(catalog.store(), catalog.methods(), catalog.holidays(), catalog.cron(), overtaken),
                        run -> {},
                        2)
                .tick();

        assertThat(service.requests.list(NAME)).hasSize(1);
    }

    private static String many(int firstDay, int quantity) {
        return IntStream.range(0, 2500)
                .mapToObj(item -> days(item + ",Perth", firstDay, firstDay + 2, day -> quantity))
                .collect(Collectors.joining());
    }
}
