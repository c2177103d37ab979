package dev.almanac.domain.forecast;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.series.DemandHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What every method promises. Each method's contract test extends this. */
public abstract class MethodContract {
    private static final double[] PROBABILITIES = {0.01, 0.5, 0.8, 0.95, 0.999};
    private static final List<DemandCalendar> CALENDARS = Stream.of(
                    DAYS, TimeAxis.days(Workdays.parse("mon-fri")), WEEKS, MONTHS, QUARTERS)
            .map(axis -> calendar(
                    axis,
                    IntStream.range(2023, 2030)
                            .mapToObj(year -> Event.on(LocalDate.of(year, 5, 1), "May Day", GERMANY))
                            .toArray(Event[]::new)))
            .toList();

    protected abstract MethodType type();

    /** Settings to run the contract with, for a method's variants. */
    protected Settings settings() {
        return Settings.NONE;
    }

    private ForecastMethod method() {
        return type().create(settings());
    }

    @Test
    void takesOrdinaryDemandUnderItsOwnName() {
        assertThat(ordinaryCases()).isNotEmpty().allSatisfy(ordinary -> {
            FittedModel model = ordinary.fit(method());
            assertThat(model.method()).isEqualTo(type().name());
            assertThat(model.nextPeriod()).isEqualTo(ordinary.history().endPeriod());
            Forecast forecast = model.forecast(8, ordinary.calendar());
            assertSound(forecast);
            assertThat(Arrays.stream(means(forecast)).average().orElseThrow()).isBetween(60.0, 140.0);
            assertThat(forecast.in(model.nextPeriod()).quantile(0.95))
                    .isGreaterThan(forecast.meanIn(model.nextPeriod()));
            assertThat(model.summary(ordinary.calendar()).parameters()).isNotEmpty();
        });
    }

    @Test
    void forecastsConstantDemandAsThatConstant() {
        for (Case ordinary : ordinaryCases()) {
            Case constant = new Case(
                    ordinary.calendar(),
                    history(ordinary.calendar(), repeat(ordinary.history().length(), 7)));
            Forecast forecast = constant.fit(method()).forecast(12, constant.calendar());
            assertSound(forecast);
            // Wide enough for the Syntetos-Boylan correction, which takes 5% off by design.
            assertThat(means(forecast)).containsExactly(repeat(12, 7), within(0.4));
        }
    }

    @Test
    void doesNotTakeUnknownPeriodsForZeros() {
        for (Case ordinary : ordinaryCases()) {
            double[] demand = join(repeat(ordinary.history().length(), 12), repeat(10, DemandHistory.UNKNOWN));
            demand[5] = DemandHistory.UNKNOWN;
            Case gaps = new Case(ordinary.calendar(), history(ordinary.calendar(), demand));
            FittedModel model = updated(gaps.fit(method()), gaps.calendar(), repeat(3, DemandHistory.UNKNOWN));
            assertThat(model.nextPeriod()).isEqualTo(gaps.history().endPeriod() + 3);
            assertThat(means(model.forecast(4, gaps.calendar()))).containsExactly(repeat(4, 12), within(0.7));
        }
    }

    @Test
    void followsNewObservationsAndLeavesTheOldModelAsItWas() {
        for (Case ordinary : ordinaryCases()) {
            FittedModel model = ordinary.fit(method());
            double[] before = means(model.forecast(4, ordinary.calendar()));
            FittedModel later = updated(model, ordinary.calendar(), repeat(60, 200));
            assertThat(later.nextPeriod()).isEqualTo(model.nextPeriod() + 60);
            assertThat(later.forecast(1, ordinary.calendar()).meanIn(later.nextPeriod()))
                    .isGreaterThan(130);
            assertThat(means(model.forecast(4, ordinary.calendar()))).containsExactly(before);
        }
    }

    @Test
    void aRestoredModelForecastsAndUpdatesExactlyAsTheOriginal() {
        for (Case ordinary : ordinaryCases()) {
            assertRestores(ordinary.fit(method()), ordinary.calendar());
        }
    }

    @Test
    void givesTheSameForecastEachTimeAndForAnyHorizon() {
        for (Case ordinary : ordinaryCases()) {
            Forecast shorter = ordinary.fit(method()).forecast(3, ordinary.calendar());
            Forecast longer = ordinary.fit(method()).forecast(9, ordinary.calendar());
            int last = shorter.endPeriod() - 1;
            assertThat(means(longer)).startsWith(means(shorter));
            assertThat(longer.in(last).quantile(0.9)).isEqualTo(shorter.in(last).quantile(0.9));
        }
    }

    @Test
    void logsItsOneStepForecastsInDateOrder() {
        for (Case ordinary : ordinaryCases()) {
            List<Integer> periods = new ArrayList<>();
            method().fit(ordinary.history(), ordinary.calendar(), new FitLog() {
                @Override
                public void oneStep(int period, double forecast) {
                    assertThat(forecast).isFinite();
                    periods.add(period);
                }
            });
            assertThat(periods)
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .endsWith(ordinary.history().endPeriod() - 1);
        }
    }

    @Test
    void staysSoundOnAwkwardDemand() {
        List<double[]> awkward = List.of(
                repeat(30, 0),
                new double[] {5},
                new double[] {5, 6, 4},
                new double[] {60, 50, 40, 30, 20, 10},
                new double[] {900, 400, 90, 8, 0.1, 0.1, 0.1, 950, 880},
                values(120, i -> 120 - i),
                join(repeat(10, 0, 0, 4, 0, 0, 9, 0), repeat(2, 0, 0, 0, 4, 0, 0, 9)),
                join(repeat(1, 1000), repeat(150, 0)),
                join(repeat(110, 0.001), repeat(1, 1000)),
                repeat(60, 3, DemandHistory.UNKNOWN));
        for (DemandCalendar calendar : CALENDARS) {
            awkward.forEach(demand -> assertSoundOrRefused(calendar, demand));
        }
    }

    @Property(tries = 40, seed = "20001")
    public void staysSoundOnAnyDemand(@ForAll long seed) {
        Random random = new Random(seed);
        double zeros = random.nextDouble();
        double scale = Math.pow(10, random.nextInt(10) - 3);
        double[] demand = values(
                1 + random.nextInt(160),
                i -> random.nextInt(15) == 0
                        ? DemandHistory.UNKNOWN
                        : random.nextDouble() < zeros ? 0 : scale * Math.exp(random.nextGaussian()));
        assertSoundOrRefused(CALENDARS.get(random.nextInt(CALENDARS.size())), demand);
    }

    private void assertSoundOrRefused(DemandCalendar calendar, double[] demand) {
        DemandHistory history = history(calendar, demand);
        Optional<String> objection = method().objectionTo(history, calendar);
        if (objection.isPresent()) {
            assertThat(objection.get()).contains(type().name());
            return;
        }
        FittedModel model = method().fit(history, calendar);
        Forecast forecast = model.forecast(52, calendar);
        assertSound(forecast);
        assertThat(Arrays.stream(means(forecast)).max().orElseThrow())
                .isLessThanOrEqualTo(100 * history.known().max().orElse(0));
        assertSound(updated(model, calendar, 0, DemandHistory.UNKNOWN, 0, 5).forecast(4, calendar));
        assertRestores(model, calendar);
    }

    /** The model is saved anew before each further period, as a nightly run does. */
    private void assertRestores(FittedModel model, DemandCalendar calendar) {
        FittedModel original = model;
        FittedModel restored = model;
        for (double demand : new double[] {DemandHistory.UNKNOWN, 0, 130, 17.5, 90}) {
            StateWriter out = new StateWriter();
            restored.save(out);
            restored = method().restore(new StateReader(out.toBytes()), calendar);
            assertThat(observed(restored, calendar)).isEqualTo(observed(original, calendar));
            original = original.update(demand, calendar);
            restored = restored.update(demand, calendar);
        }
    }

    private static List<Object> observed(FittedModel model, DemandCalendar calendar) {
        Forecast forecast = model.forecast(8, calendar);
        return List.of(
                model.method(),
                model.summary(calendar),
                Arrays.toString(means(forecast)),
                forecast.lifts(),
                forecast.totalOver(model.nextPeriod(), forecast.endPeriod()).variance());
    }

    private static void assertSound(Forecast forecast) {
        List<DemandDistribution> distributions = new ArrayList<>();
        IntStream.range(forecast.firstPeriod(), forecast.endPeriod())
                .forEach(period -> distributions.add(forecast.in(period)));
        DemandDistribution total = forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod());
        distributions.add(total);
        assertThat(total.mean()).isCloseTo(Arrays.stream(means(forecast)).sum(), withinPercentage(1e-6));
        for (DemandDistribution distribution : distributions) {
            double[] quantiles =
                    Arrays.stream(PROBABILITIES).map(distribution::quantile).toArray();
            assertThat(quantiles).isSorted();
            assertThat(quantiles[0]).isGreaterThanOrEqualTo(0);
            assertThat(quantiles[quantiles.length - 1]).isFinite();
        }
    }

    /** Noisy, seasonal demand around 100, on each axis that the method takes. */
    private List<Case> ordinaryCases() {
        Random random = new Random(7);
        return CALENDARS.stream()
                .map(calendar -> {
                    int season = calendar.axis().seasonLength();
                    return new Case(
                            calendar,
                            history(
                                    calendar,
                                    values(
                                            Math.max(70, 3 * season),
                                            i -> 100
                                                    + 15 * Math.sin(2 * Math.PI * i / season)
                                                    + 5 * random.nextGaussian())));
                })
                .filter(ordinary -> method().objectionTo(ordinary.history(), ordinary.calendar())
                        .isEmpty())
                .toList();
    }

    private record Case(DemandCalendar calendar, DemandHistory history) {
        FittedModel fit(ForecastMethod method) {
            return method.fit(history, calendar);
        }
    }
}
