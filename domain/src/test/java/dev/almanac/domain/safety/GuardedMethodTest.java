package dev.almanac.domain.safety;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Lift;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.dtmc.Dtmc;
import dev.almanac.domain.forecast.yardstick.MovingAverage;
import dev.almanac.domain.forecaster.Forecaster;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GuardedMethodTest extends MethodContract {
    private static final String LOW = "rule-1-low-demand";

    private final DemandCalendar weeks = calendar(WEEKS);
    private final DemandCalendar days = calendar(DAYS);
    private final ForecastMethod lastPeriod =
            SafetyRules.STANDARD.over(MovingAverage.TYPE.create(Settings.of("window=1")));

    @Override
    protected MethodType type() {
        MethodType plain = MovingAverage.TYPE;
        return new MethodType(
                plain.name(),
                plain.summary(),
                plain.settings(),
                settings -> SafetyRules.STANDARD.over(plain.create(settings)));
    }

    @Test
    void liftsThreeWeeksAndNamesTheRule() {
        FittedModel model = lastPeriod.fit(history(weeks, 100, 100, 100, 100, 20), weeks);
        Forecast forecast = model.forecast(4, weeks);
        int first = forecast.firstPeriod();

        assertThat(means(forecast)).containsExactly(80, 80, 80, 20);
        assertThat(forecast.lifts())
                .containsExactly(
                        new Lift(LOW, first, 20, 80),
                        new Lift(LOW, first + 1, 20, 80),
                        new Lift(LOW, first + 2, 20, 80));
        assertThat(forecast.totalOver(first, first + 4).mean()).isEqualTo(260);
        assertThat(forecast.in(first).quantile(0.5)).isGreaterThan(70);
        assertThat(means(forecast.withoutLifts())).containsOnly(20);
        assertThat(model.summary(weeks).parameters()).containsEntry("floor-of-" + LOW, 80.0);
    }

    @Test
    void aFloorUnderTheForecastLiftsNothing() {
        assertThat(lastPeriod
                        .fit(history(weeks, 1, 2, 3, 4, 5), weeks)
                        .forecast(4, weeks)
                        .lifts())
                .isEmpty();
    }

    @Test
    void rulesThatAgreeAreBothNamedAndDoNotAddUp() {
        Forecast forecast =
                lastPeriod.fit(history(weeks, 50, 40, 30, 20, 10), weeks).forecast(1, weeks);

        assertThat(means(forecast)).containsExactly(25);
        assertThat(forecast.lifts()).extracting(Lift::rule).containsExactly(LOW, "rule-3-down-trend");
    }

    @Test
    void liftsSurviveRoundingToWholeUnits() {
        Forecast forecast = new Forecaster("guarded", lastPeriod)
                .forecast(history(weeks, 100, 100, 100, 100, 20), weeks, 3)
                .forecast();

        assertThat(forecast.lifts()).hasSize(3);
        assertThat(means(forecast)).containsOnly(80);
    }

    @Test
    void updatesAsAFitOfTheLongerHistoryWould() {
        FittedModel model = updated(lastPeriod.fit(history(weeks, 0), weeks), weeks, 0, 90, UNKNOWN, 30);

        assertThat(model.forecast(3, weeks).lifts())
                .isEqualTo(lastPeriod
                        .fit(history(weeks, 0, 0, 90, UNKNOWN, 30), weeks)
                        .forecast(3, weeks)
                        .lifts())
                .extracting(Lift::to)
                .containsExactly(60.0, 60.0, 60.0);
    }

    @Test
    void readsDaysAsTrailingSevenDayTotals() {
        // The history ends on a Wednesday. Its weeks total 70, 70, 70, 70 and 14, so the floor is 56.
        FittedModel model = lastPeriod.fit(history(days, join(repeat(31, 10), repeat(7, 2))), days);

        assertThat(means(model.forecast(22, days))).containsExactly(join(repeat(21, 8), repeat(1, 2)), within(1e-9));
        assertThat(means(model.forecast(3, days))).containsExactly(repeat(3, 8), within(1e-9));
    }

    @Test
    void aWeekOfWorkdaysIsFivePeriods() {
        DemandCalendar workdays = calendar(TimeAxis.days(Workdays.parse("mon-fri")));
        FittedModel model = lastPeriod.fit(history(workdays, join(repeat(20, 10), repeat(5, 2))), workdays);

        assertThat(means(model.forecast(16, workdays)))
                .containsExactly(join(repeat(15, 8), repeat(1, 2)), within(1e-9));
    }

    @Test
    void aClosedWeekdayStaysClosed() {
        double[] demand = join(repeat(8, 10, 10, 10, 10, 10, 20, 0), repeat(1, 2, 2, 2, 2, 2, 4, 0));
        ForecastMethod method = SafetyRules.STANDARD.over(Dtmc.TYPE.create(Settings.of("alpha=0.5", "phi=0")));
        FittedModel model = method.fit(history(days, demand), days);
        double[] week = means(model.forecast(7, days));

        assertThat(Arrays.stream(week).sum()).isCloseTo(56, within(1e-9));
        assertThat(week[6]).isCloseTo(0, within(0.01));
        assertThat(week).startsWith(means(model.forecast(2, days)));
    }

    @Test
    void aForecastOfNothingTakesTheRecentWeekdaysShape() {
        double[] demand = join(repeat(4, 8, 0, 0, 0, 20, 0, 0), repeat(7, 0));

        assertThat(means(lastPeriod.fit(history(days, demand), days).forecast(7, days)))
                .containsExactly(new double[] {6, 0, 0, 0, 15, 0, 0}, within(1e-9));
    }

    @Test
    void aCalendarThatEndsInsideTheWeekOwesItsShareOfTheFloor() {
        DemandCalendar shortOne =
                new DemandCalendar(DAYS, days.firstPeriod(), days.firstPeriod() + 37, EventCalendar.NONE);
        FittedModel model = lastPeriod.fit(history(shortOne, join(repeat(28, 10), repeat(7, 2))), shortOne);

        assertThat(means(model.forecast(2, shortOne))).containsExactly(repeat(2, 8), within(1e-9));
    }

    @Test
    void leavesMonthsAlone() {
        DemandCalendar months = calendar(MONTHS);

        assertThat(means(lastPeriod
                        .fit(history(months, 100, 100, 100, 100, 20), months)
                        .forecast(3, months)))
                .containsOnly(20);
    }
}
