package dev.almanac.application.service;

import static dev.almanac.application.service.Service.NAME;
import static dev.almanac.application.service.Service.days;
import static dev.almanac.application.service.Service.lines;
import static dev.almanac.application.service.Service.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.history.DemandSource;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.history.Receipt;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.domain.calendar.Grain;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemandUploadsTest {
    private static final String TWO_DAYS =
            "A,Perth,2026-01-05,3\nA,Perth,2026-01-05,4\nA,Perth,2026-01-06,\n007,Perth,2026-01-06,-0.5\n";

    private final Service service = new Service("period=day");

    @Test
    void theSameRowsSentTwiceAreStoredOnce() {
        service.demand(TWO_DAYS);
        service.demand(TWO_DAYS);

        assertThat(service.storedDemand())
                .containsExactly("007,Perth,2026-01-06,-0.5", "A,Perth,2026-01-05,7", "A,Perth,2026-01-06,");
    }

    @Test
    void aCorrectionReplacesOnlyTheSeriesAndDatesThatItHolds() {
        service.demand(days("A,Perth", 0, 3, day -> 5) + days("B,Perth", 0, 1, day -> 5));
        service.demand("A,Perth,2026-01-05,1\nA,Perth,2026-01-07,0\n");

        assertThat(service.storedDemand())
                .containsExactly(
                        "A,Perth,2026-01-05,1", "A,Perth,2026-01-06,5", "A,Perth,2026-01-07,0", "B,Perth,2026-01-05,5");
    }

    @Test
    void piecesAddUpOnceEach() {
        service.demand("A,Perth,2026-01-05,0.1\n", adding("morning"));
        service.demand("A,Perth,2026-01-05,0.2\n", adding("evening"));
        Receipt repeated = service.demand("A,Perth,2026-01-05,0.1\n", adding("morning"));

        assertThat(service.storedDemand()).containsExactly("A,Perth,2026-01-05,0.3");
        assertThat(repeated.newSeries()).isEqualTo(1);
        assertThatThrownBy(() -> service.demand("A,Perth,2026-01-05,9\n", adding("morning")))
                .hasMessageContaining("came with other rows");
        assertThatThrownBy(() -> adding(null)).hasMessageContaining("Idempotency-Key");
    }

    @Test
    void anUploadThatIsRefusedLeavesNothing() {
        service.demand(days("A,Perth", 0, 2, day -> 5));
        List<String> before = service.storedDemand();
        String tooMany = IntStream.range(0, 5000)
                .mapToObj(item -> days(item + ",Perth", 1, 2, day -> 1))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> service.demand("A,Perth,2026-01-05,1\nA,Perth,2026-01-06,many\n"))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> service.demand(tooMany)).hasMessageContaining("5,001 series");
        assertThatThrownBy(() -> service.demand("A,Perth,2062-01-05,1\n")).hasMessageContaining("mistyped year");
        assertThatThrownBy(() -> service.demand("A\u0001B,Perth,2026-01-05,1\n"))
                .hasMessageContaining("control character");
        assertThat(service.storedDemand()).isEqualTo(before);
    }

    @Test
    void theFirstUploadFixesGrainWeekStartAndKeyColumns() {
        Service weekly = new Service("period=week");
        weekly.demand("A,Perth,2026-01-05,7\nA,Perth,2026-01-12,7\n");

        assertThatThrownBy(() -> weekly.demand("A,Perth,2026-01-19,1\nA,Perth,2026-01-20,1\n"))
                .hasMessageContaining("one is dated 2026-01-20");
        assertThatThrownBy(() -> weekly.demand("A,Perth,2026-01-18,7\n")).hasMessageContaining("dated like 2026-01-12");
        assertThatThrownBy(() -> weekly.uploads.store(
                        NAME, table("item,date,quantity\nA,2026-01-19,7"), DemandUploads.Terms.REPLACING, note -> {}))
                .hasMessageContaining("the data set's are [item, location]");
        assertThatThrownBy(() -> weekly.set("period=day")).hasMessageContaining("stored by week");

        weekly.uploads.store(
                NAME,
                table("Location,item,date,quantity\nPerth,A,2026-01-19,8"),
                DemandUploads.Terms.REPLACING,
                note -> {});
        assertThat(weekly.storedDemand()).endsWith("A,Perth,2026-01-19,8");
    }

    @Test
    void weeksAreNotTakenForDaysUnlessTheSenderSaysSo() {
        service.demand(days("A,Perth", 0, 14, day -> 1));
        String mondays = "A,Perth,2026-01-05,7\nA,Perth,2026-01-12,7\n";

        assertThatThrownBy(() -> service.demand(mondays)).hasMessageContaining("a week apart");
        assertThatThrownBy(() -> service.demand("A,Perth,2026-W02,7\n")).hasMessageContaining("by day, not by week");
        assertThat(service.demand(mondays, new DemandUploads.Terms(false, null, Grain.DAY))
                        .rows())
                .isEqualTo(2);
    }

    @Test
    void monthsAndQuartersAreStoredByTheirFirstDays() {
        Service monthly = new Service("period=quarter");
        monthly.demand("A,Perth,1969-11-30,1\nA,Perth,1969-12-31,2\n");
        monthly.demand("A,Perth,1970-01-01,3\n");

        assertThat(monthly.storedDemand())
                .containsExactly("A,Perth,1969-11-01,1", "A,Perth,1969-12-01,2", "A,Perth,1970-01-01,3");
        assertThatThrownBy(() -> monthly.demand("A,Perth,1970-02-10,3\n")).hasMessageContaining("by month");
    }

    @Test
    void aWeekThatArrivesDayByDayCountsOnceItIsWhole() {
        Service weekly = new Service("period=week", "method=naive", "horizon=1", "quantiles=0.5");
        weekly.demand(days("A,Perth", 0, 28, day -> 1));
        for (int day = 28; day < 34; day++) {
            weekly.demand(days("A,Perth", day, day + 1, any -> 2));
        }
        weekly.run();
        assertThat(lines(weekly.results().forecasts(Map.of()))).containsExactly("A,Perth,2026-02-02,7,7,naive");

        assertThat(weekly.demand(days("A,Perth", 34, 35, any -> 2)).correctedSeries())
                .isZero();
        weekly.run();
        assertThat(lines(weekly.results().forecasts(Map.of()))).containsExactly("A,Perth,2026-02-09,14,14,naive");
    }

    @Test
    void aMistypedDateCanBeTakenBack() {
        service.demand(days("A,Perth", 0, 2, day -> 5));
        service.demand("A,Perth,2026-11-06,5\n");
        service.uploads.removeFrom(NAME, LocalDate.of(2026, 1, 7));

        assertThat(service.notes).anyMatch(note -> note.contains("no rows between 2026-01-06 and 2026-11-06"));
        assertThat(service.storedDemand()).containsExactly("A,Perth,2026-01-05,5", "A,Perth,2026-01-06,5");
        assertThat(Layout.require(service.store, NAME).lastDate()).isEqualTo("2026-01-06");
    }

    @Test
    void aSourceIsAskedFromItsLastGoodWatermark() {
        List<String> asked = new ArrayList<>();
        Iterator<String> answers = List.of(
                        days("A,Perth", 0, 9, day -> 5), "A,Perth,2026-01-14,many\n", days("A,Perth", 9, 10, day -> 5))
                .iterator();
        service.sources.add(new DemandSource() {
            @Override
            public String name() {
                return "erp";
            }

            @Override
            public String dataset() {
                return NAME;
            }

            @Override
            public Rows open(String watermark) {
                asked.add(watermark);
                return table("item,location,date,quantity\n" + answers.next());
            }
        });

        assertThat(Stream.generate(service::run).limit(3).map(Run::status))
                .containsExactly(Run.Status.SUCCEEDED, Run.Status.FAILED, Run.Status.SUCCEEDED);
        assertThat(asked).containsExactly(null, "10", "10");
        assertThat(service.storedDemand()).hasSize(10);
    }

    @Test
    void blocksOfANewerFormatAreRefusedByName() {
        service.store.blocks().put(new Shelves(NAME).layout(), List.of(new Block(Shelves.WHOLE, new byte[] {2})));

        assertThatThrownBy(service::storedDemand).hasMessageContaining("blocks of format 2");
    }

    private static DemandUploads.Terms adding(String key) {
        return new DemandUploads.Terms(true, key, null);
    }

    @Test
    void unknownQuantitiesAndReturnsAreReported() {
        Service daily = new Service("period=day");

        daily.demand(
                "A,Perth,2026-01-05,\nA,Perth,2026-01-06,-25\nA,Perth,2026-01-07,4\nA,Perth,2026-01-07,-1\nB,Perth,2026-01-07,\n");

        assertThat(daily.notes)
                .anyMatch(note -> note.contains("2 days without a quantity"))
                .anyMatch(note -> note.contains("1 day with more returns than sales"));
    }
}
