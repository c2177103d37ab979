package dev.almanac.domain.forecast.auto;

import static dev.almanac.domain.forecast.auto.Panels.auto;
import static dev.almanac.domain.forecast.auto.Panels.counts;
import static dev.almanac.domain.forecast.auto.Panels.distance;
import static dev.almanac.domain.forecast.auto.Panels.forecast;
import static dev.almanac.domain.forecast.auto.Panels.series;
import static dev.almanac.domain.forecast.auto.Panels.taughtBy;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On synthetic counts whose true course is known. */
class PoolingTest {

    private static final double[] BUSY_WEEKEND = {0.7, 0.7, 0.7, 0.8, 1.1, 1.8, 1.2};
    private static final double[] BUSY_MONDAY = {1.9, 1.2, 1, 1, 0.9, 0.5, 0.5};

    private final DemandCalendar days = calendar(DAYS);
    private final DemandCalendar weeks = calendar(WEEKS);
    private final Random random = new Random(11);

    @Test
    void slowSellersLearnTheWeekdaysThatNoneCouldLearnAlone() {
        IntToDoubleFunction course = day -> BUSY_WEEKEND[day % 7];
        List<Subject> panel = panel(60, item -> series("I" + item, "X", days, counts(random, 98, course)));
        Forecaster together = taughtBy(panel);

        double pooled = meanOver(panel, one -> distance(forecast(together, one, 14), 98, course));
        double apart = meanOver(panel, one -> distance(forecast(auto(), one, 14), 98, course));

        assertThat(pooled).isLessThan(0.7 * apart);
    }

    @Test
    void unrelatedSeriesAreNotHurt() {
        Map<Subject, IntToDoubleFunction> courses = new LinkedHashMap<>();
        for (int item = 0; item < 48; item++) {
            double phase = 2 * Math.PI * random.nextDouble();
            double amplitude = item % 2 == 0 ? 0 : 20;
            IntToDoubleFunction course = week -> 50 + amplitude * Math.sin(phase + 2 * Math.PI * week / 52.18);
            courses.put(series("I" + item / 4, "L" + item % 4, weeks, counts(random, 160, course)), course);
        }
        List<Subject> panel = List.copyOf(courses.keySet());
        Forecaster together = taughtBy(panel);

        double pooled = meanOver(panel, one -> distance(forecast(together, one, 12), 160, courses.get(one)));
        double apart = meanOver(panel, one -> distance(forecast(auto(), one, 12), 160, courses.get(one)));

        assertThat(pooled).isLessThan(1.02 * apart);
    }

    @Test
    void aNewItemBorrowsThePatternOfItsGroup() {
        List<Subject> panel = new ArrayList<>(panel(
                20,
                item -> inCategory(
                        "I" + item,
                        item % 2 == 0 ? "beer" : "paper",
                        counts(random, 140, day -> 30 * (item % 2 == 0 ? BUSY_WEEKEND : BUSY_MONDAY)[day % 7]))));
        Subject beer = inCategory("new beer", "beer", join(repeat(138, 0), new double[] {180, 120}));
        Subject paper = inCategory("new paper", "paper", join(repeat(138, 0), new double[] {50, 50}));
        panel.addAll(List.of(beer, paper));
        Forecaster together = taughtBy(panel);

        assertThat(means(forecast(together, beer, 7).forecast()))
                .containsExactly(values(7, day -> 100 * BUSY_WEEKEND[day]), within(12.0));
        assertThat(means(forecast(together, paper, 7).forecast()))
                .containsExactly(values(7, day -> 100 * BUSY_MONDAY[day]), within(20.0));
    }

    @Test
    void anItemWithoutSalesStartsFromItsLevelWithThePatternOfAll() {
        List<Subject> panel =
                panel(10, item -> series("I" + item, "X", days, counts(random, 140, day -> 30 * BUSY_MONDAY[day % 7])));
        Subject unsold =
                new Subject(SeriesKey.of("new", "X"), history(days, repeat(140, 0)), days, Map.of(), 10.0, null);

        Forecast forecast = forecast(taughtBy(panel), unsold, 7).forecast();

        assertThat(means(forecast)).containsExactly(values(7, day -> 10 * BUSY_MONDAY[day]), within(1.0));
        assertThat(forecast.in(forecast.firstPeriod()).quantile(0.95)).isGreaterThan(22);
    }

    @Test
    void aYoungItemKeepsThePatternOfTheOneThatItIsLike() {
        Subject old = series("old", "X", days, counts(random, 140, day -> 60 * BUSY_MONDAY[day % 7]));
        Subject young = new Subject(
                SeriesKey.of("new", "X"), history(days, join(repeat(138, 0), repeat(2, 5))), days, Map.of(), null, old);
        List<Subject> panel = new ArrayList<>(panel(
                10, item -> series("I" + item, "X", days, counts(random, 140, day -> 30 * BUSY_WEEKEND[day % 7]))));
        panel.add(old);

        assertThat(means(forecast(taughtBy(panel), young, 7).forecast()))
                .containsExactly(values(7, day -> 10 * BUSY_MONDAY[day]), within(2.0));
    }

    @Test
    void eachLocationKeepsItsOwnHolidays() {
        DemandCalendar north = withHoliday("Feast of the north", MonthDay.of(6, 10));
        DemandCalendar south = withHoliday("Feast of the south", MonthDay.of(6, 12));
        int known = DAYS.periodOf(LocalDate.of(2025, 6, 9)) - days.firstPeriod();
        List<Subject> panel = panel(8, i -> {
            DemandCalendar own = i % 2 == 0 ? north : south;
            Set<Integer> closed = own.events().stream()
                    .map(feast -> DAYS.periodOf(feast.date()) - days.firstPeriod())
                    .collect(Collectors.toSet());
            return series(
                    "I" + i / 2,
                    i % 2 == 0 ? "north" : "south",
                    own,
                    counts(random, known, day -> closed.contains(day) ? 0 : 100));
        });
        Forecaster together = taughtBy(panel);

        assertThat(means(forecast(together, panel.get(0), 5).forecast()))
                .containsExactly(new double[] {100, 0, 100, 100, 100}, within(10.0));
        assertThat(means(forecast(together, panel.get(1), 5).forecast()))
                .containsExactly(new double[] {100, 100, 100, 0, 100}, within(10.0));
    }

    /** More series than a sample holds, so that sampling too must not depend on their order. */
    @Test
    void learnsTheSameBytesInAnyOrderAndOnAnyThreads() {
        List<Subject> panel = panel(
                1200, i -> series("I" + i / 3, "L" + i % 3, weeks, counts(random, 30, week -> 5 + i % 7 + week % 4)));
        List<Subject> shuffled = new ArrayList<>(panel);
        Collections.shuffle(shuffled, random);

        assertThat(auto().afterSeeing(visit -> shuffled.parallelStream().forEach(visit))
                        .lessons(WEEKS))
                .isEqualTo(taughtBy(panel).lessons(WEEKS));
    }

    @Test
    void savedLessonsGiveTheSameForecasts() {
        DemandCalendar months = calendar(MONTHS);
        List<Subject> panel = panel(
                24,
                i -> series(
                        "I" + i / 3,
                        "L" + i % 3,
                        months,
                        counts(random, 48, month -> 50 + i * (month % 12) / 4.0 + month)));
        Forecaster taught = taughtBy(panel);
        Forecaster restored = auto().withLessons(taught.lessons(MONTHS), MONTHS).orElseThrow();

        for (Subject one : panel) {
            assertThat(restored.save(forecast(restored, one, 6), months).orElseThrow())
                    .isEqualTo(taught.save(forecast(taught, one, 6), months).orElseThrow());
        }
        assertThat(auto("blend=none").withLessons(taught.lessons(MONTHS), MONTHS))
                .isEmpty();
    }

    private Subject inCategory(String item, String category, double[] demand) {
        return new Subject(
                SeriesKey.of(item),
                history(days, demand),
                days,
                Map.of("item", item, "category", category),
                null,
                null);
    }

    private static DemandCalendar withHoliday(String name, MonthDay date) {
        return calendar(
                DAYS,
                IntStream.range(2023, 2028)
                        .mapToObj(year -> Event.on(date.atYear(year), name, GERMANY))
                        .toArray(Event[]::new));
    }

    private static List<Subject> panel(int size, IntFunction<Subject> member) {
        return IntStream.range(0, size).mapToObj(member).toList();
    }

    private static double meanOver(List<Subject> panel, ToDoubleFunction<Subject> measure) {
        return panel.stream().mapToDouble(measure).average().orElseThrow();
    }
}
