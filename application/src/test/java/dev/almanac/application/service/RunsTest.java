package dev.almanac.application.service;

import static dev.almanac.application.service.Service.MONDAY;
import static dev.almanac.application.service.Service.NAME;
import static dev.almanac.application.service.Service.WORKERS;
import static dev.almanac.application.service.Service.column;
import static dev.almanac.application.service.Service.days;
import static dev.almanac.application.service.Service.lines;
import static dev.almanac.application.service.Service.rows;
import static dev.almanac.application.service.Service.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.drivers.AttributeImport;
import dev.almanac.application.drivers.DriverImport;
import dev.almanac.application.forecasting.Forecasting;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Quantiles;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.history.DemandPage;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.planning.Plan;
import dev.almanac.application.planning.Planning;
import dev.almanac.application.planning.StockImport;
import dev.almanac.application.runs.AlertKind;
import dev.almanac.application.runs.Results;
import dev.almanac.application.runs.Tally;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.SeriesKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunsTest {
    private final Service service = new Service("period=day", "method=dtmc", "horizon=7");

    @ParameterizedTest
    @ValueSource(strings = {"day", "week", "month"})
    void aRunGivesTheNumbersOfTheCommandLine(String period) {
        Service server = new Service("period=" + period);
        String demand = days("A,Perth", 2, 320, RunsTest::weekly)
                + days("B,Perth", 100, 250, day -> day % 9 == 0 ? 4 : 0)
                + days("A,Sydney", 0, 320, day -> day == 200 ? -25 : 10);
        String stock =
                "item,location,on_hand,lead_time_days,pack_size,supplier\nA,Perth,40,5,12,Mill\nB,Perth,0,14,,\nC,Perth,-2,3,,\n";
        String drivers = "item,name,from,to,value\nA,promo,2026-03-02,2026-03-08,1\n,closed,2026-11-25,2026-11-25,1\n";
        String attributes = "item,like,category\nA,,dry\nNew,A,dry\n";
        server.demand(demand);
        server.put(InputKind.STOCK, stock);
        server.put(InputKind.DRIVERS, drivers);
        server.put(InputKind.ATTRIBUTES, attributes);
        assertThat(server.run().failure()).isNull();

        Notes unheard = note -> {};
        List<String> keys = List.of("item", "location");
        HolidaySource holidays = server.catalog.holidays();
        DemandPanel panel = DemandImport.read(
                table("item,location,date,quantity\n" + demand),
                server.catalog.settingsOf(NAME).demandOptions(),
                unheard);
        Study study = new Study(panel, null, holidays, WORKERS, unheard)
                .with(
                        DriverImport.read(table(drivers), keys, unheard),
                        AttributeImport.read(table(attributes), keys, holidays, unheard));
        Forecaster auto = MethodCatalog.STANDARD.forecaster("auto", Settings.NONE);
        Plan plan = new Planning(auto, SafetyRules.STANDARD, null)
                .of(study, StockImport.read(table(stock), keys, Map.of(), unheard));
        List<Map<String, String>> expected = rows(sink -> plan.writeTo(sink, null));

        assertThat(rows(server.results().forecasts(Map.of())))
                .isEqualTo(rows(new Forecasting(auto, null, Quantiles.parse(Quantiles.DEFAULT)).of(study)));
        assertThat(rows(server.results().proposals(Map.of(), null, null)))
                .zipSatisfy(expected, (row, planned) -> assertThat(row).containsAllEntriesOf(planned));
        assertThat(column("item", server.results().forecasts(Map.of("Category", "dry", "location", "Sydney"))))
                .containsOnly("A", "New");
    }

    @Test
    void aNewDayMovesSavedModelsForwardWithoutTheOldHistory() {
        service.demand(days("A,Perth", -400, 100, RunsTest::weekly));
        service.run();
        service.demand(days("A,Perth", 100, 101, RunsTest::weekly));
        int firstPage = DemandPage.numberOf(TimeAxis.days(Workdays.EVERY_DAY).periodOf(MONDAY.minusDays(400)));
        service.store
                .blocks()
                .put(new Shelves(NAME).demand(firstPage), List.of(new Block(SeriesKey.of("A", "Perth"), new byte[] {99
                })));

        assertThat(service.counted(Tally.Sum.FITTED, service.run())).isZero();

        TimeAxis axis = TimeAxis.days(Workdays.EVERY_DAY);
        int end = axis.periodOf(MONDAY) + 100;
        DemandCalendar calendar = new DemandCalendar(axis, end - 500, end + 8, EventCalendar.NONE);
        Forecast expected = MethodCatalog.STANDARD
                .forecaster("dtmc", Settings.NONE)
                .forecast(
                        DemandHistory.of(
                                end - 500,
                                IntStream.range(-400, 100)
                                        .map(RunsTest::weekly)
                                        .asDoubleStream()
                                        .toArray()),
                        calendar,
                        1)
                .model()
                .update(weekly(100), calendar)
                .forecast(7, calendar);
        assertThat(column("forecast", service.results().forecasts(Map.of())))
                .isEqualTo(IntStream.range(end + 1, end + 8)
                        .mapToObj(day -> Amounts.plain(Amounts.of(expected.meanIn(day))))
                        .toList());
    }

    @Test
    void onlyWhatWasCorrectedIsNewOrHasNewPastDriversIsFitted() {
        service.demand(twenty(0, 100));
        service.put(InputKind.DRIVERS, "item,name,from,to,value\n3,promo,2026-02-02,2026-02-03,1\n");
        service.run();
        service.demand(twenty(99, 101) + "1,Perth,2026-02-01,99\n" + days("New,Perth", 100, 101, day -> 5));
        service.put(
                InputKind.DRIVERS,
                "item,name,from,to,value\n3,promo,2026-02-02,2026-02-04,1\n4,promo,2026-06-01,2026-06-02,1\n");

        Run run = service.run();

        assertThat(service.counted(Tally.Sum.SERIES, run)).isEqualTo(21);
        assertThat(service.counted(Tally.Sum.FITTED, run)).isEqualTo(3);
    }

    @Test
    void allAreFittedOnTheRhythmOnRequestAndUnderNewSettings() {
        service.set("period=day", "method=dtmc", "refitDays=2");
        service.demand(twenty(0, 100));
        service.run();
        List<Long> fitted = new ArrayList<>();
        for (int day = 100; day < 103; day++) {
            service.demand(twenty(day, day + 1));
            fitted.add(service.counted(Tally.Sum.FITTED, service.run()));
        }
        long asked = service.requests.request(NAME, "ana", null, true).number();
        service.runner.work(NAME, () -> false);
        fitted.add(service.counted(Tally.Sum.FITTED, service.requests.get(NAME, asked)));
        service.set("period=day", "method=ses");
        fitted.add(service.counted(Tally.Sum.FITTED, service.run()));

        assertThat(fitted).containsExactly(0L, 20L, 0L, 20L, 20L);
    }

    @Test
    void aShiftIsAnAlarmAndARefitButOneHighDayIsOnlyASpike() {
        service.set("period=day", "method=moving-average", "horizon=7");
        service.demand(
                days("Shift,Perth", 0, 100, day -> 20 + day % 3) + days("Spike,Perth", 0, 100, day -> 20 + day % 3));
        service.run();
        service.demand(
                days("Shift,Perth", 100, 105, day -> 60) + days("Spike,Perth", 100, 105, day -> day == 102 ? 90 : 21));

        assertThat(service.counted(Tally.Sum.FITTED, service.run())).isEqualTo(1);
        assertThat(column("item", service.results().exceptions(Map.of(), AlertKind.ALARM)))
                .containsExactly("Shift");
        assertThat(column("date", service.results().exceptions(Map.of("item", "Spike"), AlertKind.SPIKE)))
                .containsExactly(MONDAY.plusDays(102).toString());
    }

    @Test
    void aLateLocationIsUnknownNotZeroUntilItSends() {
        service.set("period=day", "method=moving-average", "horizon=1");
        service.demand(days("A,Perth", 0, 70, day -> 12)
                + days("A,Sydney", 0, 60, day -> 12)
                + days("B,Sydney", 0, 60, day -> 12));
        service.run();

        assertThat(column("forecast", service.results().forecasts(Map.of()))).containsExactly("12", "12", "12");
        assertThat(column("date", service.results().exceptions(Map.of("location", "Sydney"), AlertKind.STALE_DEMAND)))
                .containsExactly(MONDAY.plusDays(59).toString());

        service.demand(days("A,Sydney", 60, 70, day -> 12));
        service.run();
        assertThat(Double.valueOf(column("forecast", service.results().forecasts(Map.of("item", "B")))
                        .get(0)))
                .isLessThan(12);
        assertThat(rows(service.results().exceptions(Map.of("location", "Sydney"), AlertKind.STALE_DEMAND)))
                .isEmpty();
    }

    /** 10 a day is forecast and 8 and 16 are sold: errors of 2 and -6 on a demand of 24. A week before, 10 was sold. */
    @Test
    void forecastsAreScoredAsDemandArrives() {
        service.demand(days("A,Perth", 0, 70, day -> 10));
        service.run();
        service.demand(days("A,Perth", 70, 72, day -> day == 70 ? 8 : 16));
        service.run();
        service.run();

        assertThat(lines(Results.accuracy(service.catalog, NAME)))
                .containsExactly("2026-03-17,2,2,24,0.333333,-0.166667,0.333333");
    }

    @Test
    void deadSeriesGoDormantAndStockIsFlagged() {
        service.demand(days("Dead,Perth", 0, 50, day -> 10) + days("Short,Perth", 0, 300, day -> 10));
        service.put(
                InputKind.STOCK,
                "item,location,on_hand,lead_time_days,unit_cost\nDead,Perth,500,5,3\nShort,Perth,20,5,2\n");
        service.now = service.now.plus(Duration.ofDays(2));

        assertThat(service.counted(Tally.Sum.DORMANT, service.run())).isEqualTo(1);
        assertThat(rows(service.results().exceptions(Map.of(), null)))
                .extracting(row ->
                        row.get("item") + " " + row.get("kind") + " " + Math.round(Double.parseDouble(row.get("cost"))))
                .containsExactly("Dead excess 1500", "Short stockout 60", " stale-demand 0", " stale-stock 0");
    }

    @Test
    void aPageOfForecastsIsThatPartOfTheWhole() {
        service.demand(twenty(0, 40));
        service.run();
        Listing forecasts = service.results().forecasts(Map.of());

        assertThat(forecasts.size().getAsLong()).isEqualTo(140);
        assertThat(lines(sink -> forecasts.writePage(sink, 13, 16)))
                .isEqualTo(lines(forecasts).subList(13, 29));
    }

    private static int weekly(int day) {
        return 20 + 3 * Math.floorMod(day, 7) + new SplittableRandom(day).nextInt(5);
    }

    private static String twenty(int from, int until) {
        return IntStream.range(0, 20)
                .mapToObj(item -> days(item + ",Perth", from, until, RunsTest::weekly))
                .collect(Collectors.joining());
    }
}
