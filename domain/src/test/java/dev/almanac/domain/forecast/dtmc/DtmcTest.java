package dev.almanac.domain.forecast.dtmc;

import static dev.almanac.domain.forecast.dtmc.Trial.dtmc;
import static dev.almanac.domain.forecast.dtmc.Trial.fitted;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandHistory;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole fits of synthetic demand whose make-up is known. */
class DtmcTest {
    private static final int THREE_YEARS = 1092;
    private static final double[] WEEK = {1.3, 1.1, 1, 1, 1.2, 0.8, 0.6};
    private static final Event[] EASTER_MONDAYS = Stream.of("2023-04-10", "2024-04-01", "2025-04-21", "2026-04-06")
            .map(date -> Event.on(LocalDate.parse(date), "Easter Monday", GERMANY))
            .toArray(Event[]::new);
    private static final DemandCalendar DAILY = calendar(DAYS, EASTER_MONDAYS);

    /** Each update gets a calendar of its own period only, so nothing but the state can carry the past. */
    @Property(tries = 60, seed = "2000")
    void updatingFromStateEqualsOnePass(@ForAll long seed) {
        Random random = new Random(seed);
        String settings = String.join(
                " ",
                oneOf(random, "update=smoothing", "update=gradient", "alpha=0.3 phi=0.9"),
                oneOf(random, "chart=ewma upper-limit=1.5 lower-limit=0.5", "chart=trigg", "chart=shewhart"),
                oneOf(random, "holiday-update=own", "holiday-update=split holiday-by=weekday"),
                oneOf(random, "zeros=learn dormant-below=0.2", "zeros=ignore"),
                oneOf(random, "start-level=0", "start-level=30"),
                "classes=day,week,month,quarter");
        DemandCalendar calendar = random.nextBoolean() ? DAILY : calendar(WEEKS, EASTER_MONDAYS);
        double zeros = random.nextDouble();
        double[] demand = values(
                480,
                i -> i % 37 == 5
                        ? DemandHistory.UNKNOWN
                        : i > 0 && random.nextDouble() < zeros ? 0 : 20 * Math.exp(random.nextGaussian()));
        DtmcModel model = (DtmcModel) dtmc(settings).fit(history(calendar), calendar);

        DtmcFilter onePass = new DtmcFilter(model.options(), model.rule(), model.state(), calendar);
        onePass.forward(history(calendar, demand), FitLog.NONE);
        EventCalendar events = new EventCalendar(2000, 2100, calendar.events());
        for (double value : demand) {
            int period = model.nextPeriod();
            model = model.update(value, new DemandCalendar(calendar.axis(), period, period + 1, events));
        }

        assertThat(model.state()).isEqualTo(onePass.state());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "update=gradient"})
    void separatesWeekdaysFromTheEndOfTheMonth(String settings) {
        Random random = new Random(1);
        Trial fit = fitted(calendar(DAYS), settings, values(THREE_YEARS, day -> {
            LocalDate date = START.plusDays(day);
            double rush = date.getDayOfMonth() > date.lengthOfMonth() - 7 ? 1.25 : 1;
            return 100 * WEEK[day % 7] * rush + 3 * random.nextGaussian();
        }));

        assertThat(fit.factor("day", "Monday") / fit.factor("day", "Sunday")).isCloseTo(1.3 / 0.6, withinPercentage(5));
        assertThat(fit.factor("week", "end of month") / fit.factor("week", "middle of month"))
                .isCloseTo(1.25, withinPercentage(5));
        fit.factors().forEach((kind, factors) -> assertThat(
                        factors.values().stream().mapToDouble(Math::log).sum())
                .as("the coefficients of %s", kind)
                .isCloseTo(0, within(1e-9)));
    }

    @Test
    void aHolidayAndTheDayAfterMoveWithItsDate() {
        Set<LocalDate> holidays = Stream.of(EASTER_MONDAYS).map(Event::date).collect(Collectors.toSet());
        Trial fit = fitted(DAILY, "", values(THREE_YEARS, day -> {
            LocalDate date = START.plusDays(day);
            return holidays.contains(date) ? 20 : holidays.contains(date.minusDays(1)) ? 140 : 100;
        }));
        double[] forecasts = fit.forecasts(120);
        int easterMonday = (int) ChronoUnit.DAYS.between(START, LocalDate.of(2026, 4, 6)) - THREE_YEARS;

        assertThat(Arrays.copyOfRange(forecasts, easterMonday - 1, easterMonday + 3))
                .containsExactly(new double[] {100, 20, 140, 100}, within(2.0));
        assertThat(forecasts[easterMonday + 15])
                .as("the date of the year before")
                .isCloseTo(100, within(2.0));
    }

    @Test
    void anAlarmMarksAShiftAndSpeedsTheResponse() {
        Random random = new Random(2);
        double[] demand = values(320, day -> (day < 300 ? 100 : 160) + 5 * random.nextGaussian());
        String slow = "alpha=0.02 phi=0 classes=none";
        List<Integer> upwardAlarms = new ArrayList<>();
        dtmc(slow).fit(history(DAILY, demand), DAILY, new FitLog() {
            @Override
            public void alarm(int period, double signal) {
                if (signal > 0) {
                    upwardAlarms.add(period - DAILY.firstPeriod());
                }
            }
        });

        assertThat(upwardAlarms).anyMatch(day -> day >= 300 && day <= 303);
        assertThat(fitted(DAILY, slow, demand).next()).isCloseTo(160, within(8.0));
        // Without a chart, 20 days close 1 − (1 − 0.0396)^20 = 55% of the gap.
        assertThat(fitted(DAILY, slow + " chart=none", demand).next()).isCloseTo(133, within(3.0));
    }

    @Test
    void theSearchSmoothsNoiseAndFollowsAWanderingLevel() {
        Random random = new Random(3);
        double[] walk = values(600, day -> 5 * random.nextGaussian());
        double[] steady = values(600, day -> 1000 + walk[day]);
        Arrays.parallelPrefix(walk, Double::sum);

        assertThat(fitted(DAILY, "chart=none", steady).number("alpha")).isBetween(0.02, 0.04);
        assertThat(fitted(DAILY, "chart=none", values(600, day -> 1000 + walk[day]))
                        .number("alpha"))
                .isBetween(0.18, 0.2);
    }

    @Test
    void quantilesCoverAsOftenAsTheySay() {
        Random random = new Random(4);
        double[] demand = values(1500, day -> 100 * WEEK[day % 7] + 10 * random.nextGaussian());
        DemandCalendar calendar = calendar(DAYS);
        Trial trial = fitted(calendar, "", Arrays.copyOf(demand, 500));
        int covered = 0;
        for (int day = 500; day < demand.length; day++) {
            FittedModel model = trial.model();
            covered += demand[day]
                            <= model.forecast(1, calendar)
                                    .in(model.nextPeriod())
                                    .quantile(0.9)
                    ? 1
                    : 0;
            trial = trial.after(demand[day]);
        }

        assertThat(covered).isBetween(870, 930);
    }

    @Test
    void usesTheClassesThatApplyToThePeriod() {
        String all = "classes=day,week,month,quarter";
        DemandCalendar weekdays = calendar(TimeAxis.days(Workdays.parse("mon-fri")));

        assertThat(fitted(weekdays, all, repeat(30, 7)).factors().get("day"))
                .containsOnlyKeys("Monday", "Tuesday", "Wednesday", "Thursday", "Friday");
        assertThat(fitted(calendar(WEEKS), all, repeat(30, 7)).factors()).containsOnlyKeys("week", "month", "quarter");
        assertThat(fitted(calendar(MONTHS), all, repeat(30, 7)).factors()).containsOnlyKeys("month");
        assertThat(fitted(calendar(QUARTERS), all, repeat(30, 7)).factors().get("month"))
                .containsOnlyKeys("Q1", "Q2", "Q3", "Q4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    update=gradient alpha=0.1 | alpha has no effect with update=gradient
                    gamma=1 | gamma has no effect without update=gradient
                    chart=shewhart lambda=0.2 | lambda has no effect with chart=shewhart
                    chart=none upper-limit=2 | upper-limit has no effect with chart=none
                    holiday-update=split holiday-rate=0.2 | holiday-rate has no effect with holiday-update=split
                    classes=day,year | day,year
                    lower-limit=3 | Make lower-limit at most upper-limit
                    """)
    void refusesSettingsThatCannotHold(String settings, String message) {
        assertThatThrownBy(() -> dtmc(settings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static String oneOf(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
