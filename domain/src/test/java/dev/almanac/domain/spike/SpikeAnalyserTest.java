package dev.almanac.domain.spike;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.spike.Peaks.events;
import static dev.almanac.domain.spike.Peaks.peaks;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** All demand here is synthetic. */
class SpikeAnalyserTest {
    private final DemandCalendar weeks = calendar(WEEKS);
    private final DemandCalendar days = calendar(DAYS);

    @Test
    void findsAPeakAndADipButNotTheirNeighbours() {
        double[] demand = repeat(20, 100, 102, 98);
        demand[20] = 180;
        demand[40] = 30;

        assertThat(spikes(weeks, demand))
                .containsExactly(
                        new Spike(weeks.firstPeriod() + 20, 180, 100, Spike.Kind.ONE_OFF, null),
                        new Spike(weeks.firstPeriod() + 40, 30, 100, Spike.Kind.ONE_OFF, null));
    }

    @Test
    void findsAllOfABroadSpikeThoughItsMiddleIsFlat() {
        assertThat(spikes(weeks, join(repeat(30, 100), repeat(4, 200), repeat(30, 100))))
                .extracting(Spike::height)
                .containsExactly(100.0, 100.0, 100.0, 100.0);
    }

    @Test
    void aHugeSpikeDoesNotHideALesserOne() {
        double[] demand = repeat(30, 100, 102, 98);
        demand[20] = 5000;
        demand[60] = 150;

        assertThat(spikes(weeks, demand)).extracting(Spike::demand).containsExactly(5000.0, 150.0);
    }

    @Test
    void stepsSlopesAndWavesAreNoSpikes() {
        assertThat(spikes(weeks, join(repeat(30, 100), repeat(30, 300)))).isEmpty();
        assertThat(spikes(weeks, values(60, week -> 10 + 5 * week))).isEmpty();
        assertThat(spikes(weeks, values(156, week -> 100 + 50 * Math.sin(2 * Math.PI * week / 52))))
                .isEmpty();
        assertThat(spikes(calendar(MONTHS), values(48, month -> 100 + 50 * Math.sin(Math.PI * month / 6))))
                .isEmpty();
    }

    @Test
    void marksLittleOfPlainNoise() {
        Random random = new Random(1);

        assertThat(spikes(weeks, values(1000, week -> 100 + 10 * random.nextGaussian())))
                .hasSizeLessThan(30);
    }

    @Test
    void theLatestWeekMayBeASpike() {
        assertThat(spikes(weeks, join(repeat(10, 100, 102, 98), repeat(1, 300))))
                .extracting(Spike::demand)
                .containsExactly(300.0);
    }

    @Test
    void theUsualSaleOfASlowItemIsNoSpike() {
        Random random = new Random(2);
        double[] demand = values(200, week -> random.nextInt(8) == 0 ? 3 : 0);
        demand[100] = 40;

        assertThat(spikes(weeks, demand)).extracting(Spike::demand).containsExactly(40.0);
    }

    @Test
    void anItemThatOnlySellsAtChristmasHasASeason() {
        double[] demand = join(repeat(3, join(repeat(50, 0), repeat(1, 80, 0))), repeat(10, 0));

        assertThat(spikes(weeks, demand)).extracting(Spike::kind).hasSize(3).containsOnly(Spike.Kind.SEASONAL);
    }

    @Test
    void theWeekdayPatternIsNoSpike() {
        double[] demand = repeat(12, 10, 10, 10, 10, 20, 90, 0);
        assertThat(spikes(days, demand)).isEmpty();

        demand[30] = 60;
        demand[54] = 10;
        assertThat(spikes(days, demand))
                .extracting(Spike::demand, Spike::level)
                .containsExactly(tuple(60.0, 10.0), tuple(10.0, 90.0));
    }

    @Test
    void shortEmptyAndUnknownHistoriesHaveNoSpikes() {
        for (TimeAxis axis : List.of(DAYS, WEEKS, MONTHS, QUARTERS)) {
            assertThat(spikes(calendar(axis))).isEmpty();
            assertThat(spikes(calendar(axis), 5)).isEmpty();
            assertThat(spikes(calendar(axis), 5, 90, 5)).isEmpty();
            assertThat(spikes(calendar(axis), join(repeat(1, 5), repeat(400, UNKNOWN))))
                    .isEmpty();
            assertThat(spikes(calendar(axis), repeat(50, 7, 7, UNKNOWN))).isEmpty();
        }
    }

    @Test
    void aSpikeIsSeasonalIfItCameInSeveralYearsAndTheLatest() {
        assertThat(kindsOfDecember(300, 300, 300)).hasSize(3).containsOnly(Spike.Kind.SEASONAL);
        assertThat(kindsOfDecember(300, 100, 300)).hasSize(2).containsOnly(Spike.Kind.SEASONAL);
        assertThat(kindsOfDecember(300, 300, UNKNOWN)).hasSize(2).containsOnly(Spike.Kind.SEASONAL);
        assertThat(kindsOfDecember(300, 300, 100)).hasSize(2).containsOnly(Spike.Kind.ONE_OFF);
        assertThat(kindsOfDecember(100, 100, 300)).containsExactly(Spike.Kind.ONE_OFF);
        assertThat(kindsOfDecember(100, 300, 10)).containsExactly(Spike.Kind.ONE_OFF, Spike.Kind.ONE_OFF);
    }

    @Test
    void namesTheEventThatMovesASpikeOnAnyAxis() {
        String[] easters = {"2023-04-09", "2024-03-31", "2025-04-20"};
        for (TimeAxis axis : List.of(DAYS, WEEKS, MONTHS)) {
            DemandCalendar calendar = calendar(axis, events("Easter", easters));

            assertThat(spikes(calendar, peaks(calendar, "2025-12-01", easters)))
                    .extracting(Spike::kind, Spike::event)
                    .hasSize(3)
                    .containsOnly(tuple(Spike.Kind.SEASONAL, "Easter"));
        }
    }

    @Test
    void aOneOffIsNamedOnlyForAnEventThatItFallsOn() {
        DemandCalendar calendar = calendar(WEEKS, events("Fair", "2023-05-10", "2023-10-11"));

        assertThat(spikes(calendar, peaks(calendar, "2024-01-01", "2023-05-10", "2023-10-04")))
                .extracting(Spike::event)
                .containsExactly("Fair", null);
    }

    @Test
    void anEventThatComesTwiceInOneYearHasNotComeInSeveralYears() {
        DemandCalendar calendar = calendar(WEEKS, events("Fair", "2023-05-10", "2023-10-11"));

        assertThat(spikes(calendar, peaks(calendar, "2024-01-01", "2023-05-10", "2023-10-11")))
                .extracting(Spike::kind)
                .containsExactly(Spike.Kind.ONE_OFF, Spike.Kind.ONE_OFF);
    }

    @Test
    void findsDailySeasonsThatTheCalendarDoesNotName() {
        double[] demand = peaks(days, "2025-01-01", "2023-02-14", "2024-02-14", "2023-05-14", "2024-05-12");
        SpikeAnalysis analysis = SpikeAnalyser.STANDARD.analyse(history(days, demand), days);

        assertThat(analysis.seasonal().byName()).isEqualTo(Map.of("14 February", 100.0, "Sunday 2 of May", 100.0));
        assertThat(analysis.spikes()).extracting(Spike::event).containsOnlyNulls();
    }

    @Property(tries = 60, seed = "20002")
    public void anySpikeIsAKnownPeriodAwayFromALevelThatDemandCouldHave(@ForAll long seed) {
        Random random = new Random(seed);
        List<TimeAxis> axes = List.of(DAYS, TimeAxis.days(Workdays.parse("mon-fri")), WEEKS, MONTHS, QUARTERS);
        DemandCalendar calendar =
                calendar(axes.get(random.nextInt(axes.size())), events("Fair", "2023-05-13", "2024-05-01"));
        double gaps = random.nextDouble() / 2;
        DemandHistory history = history(
                calendar,
                values(
                        random.nextInt(600),
                        i -> random.nextDouble() < gaps ? UNKNOWN : Math.floor(Math.exp(2 * random.nextGaussian()))));

        assertThat(SpikeAnalyser.STANDARD.analyse(history, calendar).spikes()).allSatisfy(spike -> {
            assertThat(spike.demand()).isEqualTo(history.at(spike.period())).isFinite();
            assertThat(spike.level()).isFinite().isGreaterThanOrEqualTo(0).isNotEqualTo(spike.demand());
        });
    }

    private static List<Spike.Kind> kindsOfDecember(double... decembers) {
        double[] demand = values(40, month -> month % 12 == 11 ? decembers[month / 12] : 100);
        return spikes(calendar(MONTHS), demand).stream().map(Spike::kind).toList();
    }

    private static List<Spike> spikes(DemandCalendar calendar, double... demand) {
        return SpikeAnalyser.STANDARD
                .analyse(history(calendar, demand), calendar)
                .spikes();
    }
}
