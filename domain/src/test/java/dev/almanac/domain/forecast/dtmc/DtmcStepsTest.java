package dev.almanac.domain.forecast.dtmc;

import static dev.almanac.domain.forecast.dtmc.Trial.byHand;
import static dev.almanac.domain.forecast.dtmc.Trial.withoutHistory;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.series.DemandHistory;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The equations against steps worked by hand, from S = 100 and T = 0 on a Monday in January. With α = 0.2, δ = 0.25
 * and φ = 0.5, the baseline takes α(2−α) = 0.36 of an error, the trend α(α−φ+1) = 0.14, and the calendar
 * δ(1−0.36) = 0.16.
 */
class DtmcStepsTest {
    private static final Offset<Double> DIGITS = within(1e-4);
    private static final DemandCalendar PLAIN = calendar(DAYS);
    private static final DemandCalendar WITH_FAIR = calendar(DAYS, Event.on(START, "Fair", GERMANY));

    @Test
    void smoothingSharesAnErrorBetweenBaselineTrendAndCalendar() {
        Trial monday = byHand(PLAIN, "classes=day,month").after(150);

        assertThat(monday.number("baseline")).isCloseTo(118, DIGITS);
        assertThat(monday.number("trend")).isCloseTo(7, DIGITS);
        // Each of the two attributes moves by ln(1 + 0.16·50/118)/2 = 0.0327986, less its class's mean.
        assertThat(monday.factor("day", "Monday")).isCloseTo(Math.exp(0.0327986 * 6 / 7), DIGITS);
        assertThat(monday.factor("day", "Friday")).isCloseTo(Math.exp(-0.0327986 / 7), DIGITS);
        assertThat(monday.factor("month", "January")).isCloseTo(Math.exp(0.0327986 * 11 / 12), DIGITS);
    }

    @Test
    void theNextErrorIsDividedByItsCalendarFactor() {
        Trial monday = byHand(PLAIN, "classes=day,month").after(150);
        Trial tuesday = monday.after(100);

        // I = exp(0.0327986·(11/12 − 1/7)) = 1.025705, so e/I = 100/I − 121.5 = −24.00605.
        assertThat(monday.next()).isCloseTo(124.6231, DIGITS);
        assertThat(tuesday.number("baseline")).isCloseTo(121.5 - 0.36 * 24.00605, DIGITS);
        assertThat(tuesday.number("trend")).isCloseTo(3.5 - 0.14 * 24.00605, DIGITS);
        // The step is ln(1 − 0.16·24.00605/112.85782)/2 = −0.0173132.
        assertThat(tuesday.factor("day", "Tuesday")).isCloseTo(Math.exp(-0.0327986 / 7 - 0.0173132 * 6 / 7), DIGITS);
    }

    @Test
    void theTrendIsDampedOverTheHorizon() {
        assertThat(byHand(PLAIN, "classes=none").after(150).forecasts(3))
                .containsExactly(new double[] {118 + 3.5, 118 + 5.25, 118 + 6.125}, DIGITS);
    }

    @Test
    void anUnknownPeriodOnlyCarriesTheTrendOn() {
        Trial monday = byHand(PLAIN, "classes=day").after(150);
        Trial tuesday = monday.after(DemandHistory.UNKNOWN);

        assertThat(tuesday.number("baseline")).isCloseTo(121.5, DIGITS);
        assertThat(tuesday.number("trend")).isCloseTo(3.5, DIGITS);
        assertThat(tuesday.factors()).isEqualTo(monday.factors());
    }

    @Test
    void aTotalVariesMoreThanItsPeriodsTogether() {
        FittedModel model = byHand(PLAIN, "classes=none").after(150).model();
        Forecast forecast = model.forecast(2, PLAIN);
        int first = model.nextPeriod();

        // The one error so far was 50. A surprise moves the next period by 0.36 + 0.5·0.14 = 0.43 of itself.
        assertThat(forecast.in(first).variance()).isCloseTo(2500, DIGITS);
        assertThat(forecast.in(first + 1).variance()).isCloseTo(2500 * (1 + 0.43 * 0.43), DIGITS);
        assertThat(forecast.totalOver(first, first + 2).variance()).isCloseTo(2500 * (1.43 * 1.43 + 1), DIGITS);
    }

    @Test
    void theGradientRuleMovesTheBaselineLikeOneMoreAttribute() {
        Trial monday = gradient("gamma-floor=0").after(120);

        // (γ/2)·(20/100)/3 = 1/30.
        assertThat(monday.number("baseline")).isCloseTo(103.3895, DIGITS);
        assertThat(monday.number("trend")).isZero();
        assertThat(monday.factor("day", "Monday")).isCloseTo(Math.exp(6.0 / 7 / 30), DIGITS);
        assertThat(monday.factor("month", "January")).isCloseTo(Math.exp(11.0 / 12 / 30), DIGITS);
    }

    @ParameterizedTest
    @CsvSource({"0, 100, 0.5", "0, 300, 0.25", "0.4, 300, 0.4"})
    void theGradientsStepSizeFallsToItsFloor(String floor, int periods, double gamma) {
        Trial later = gradient("gamma-floor=" + floor + " chart=none")
                .after(repeat(periods, 100))
                .after(120);

        assertThat(later.number("baseline")).isCloseTo(100 * Math.exp(gamma / 2 * 0.2 / 3), DIGITS);
    }

    @Test
    void theGradientRuleNeverStepsPastTheSale() {
        // A thousand times the forecast, shared between three attributes, is ten times for each.
        assertThat(gradient("gamma-floor=0").after(100_000).number("baseline")).isCloseTo(1000, DIGITS);
    }

    @Test
    void inAnAlarmTheBaselineHurriesWhileTrendAndCalendarAreHeld() {
        // A first error is one sigma by definition, and so passes this limit.
        Trial monday =
                byHand(PLAIN, "classes=day chart=shewhart upper-limit=0.9").after(150);
        Trial tuesday = monday.after(200 * monday.factor("day", "Tuesday"));

        assertThat(monday.is("in-alarm")).isTrue();
        // α = 0.25 takes 0.4375 of e/I = 200 − 121.5.
        assertThat(tuesday.number("baseline")).isCloseTo(155.84375, DIGITS);
        assertThat(tuesday.number("trend")).isCloseTo(7, DIGITS);
        assertThat(tuesday.factors()).isEqualTo(monday.factors());
    }

    @Test
    void afterAnAlarmTheTrendGoesOnFromWhereItWasHeld() {
        Trial alarmed =
                byHand(PLAIN, "classes=none chart=shewhart upper-limit=0.9").after(150);
        Trial calm = alarmed.after(121.5);

        assertThat(calm.is("in-alarm")).isFalse();
        assertThat(calm.after(125 + 10).number("trend")).isCloseTo(3.5 + 0.14 * 10, DIGITS);
    }

    @Test
    void aHolidayTakesItsErrorAlone() {
        Trial fair = byHand(WITH_FAIR, "classes=day").after(20);

        assertThat(fair.factor("event", "Fair")).isCloseTo(1 - 0.5 * 0.8, DIGITS);
        assertThat(fair.number("baseline")).isEqualTo(100);
        assertThat(fair.number("trend")).isZero();
        assertThat(fair.factor("day", "Monday")).isEqualTo(1);
    }

    @Test
    void aHolidayMayBeSplitLikeAnyOtherAttribute() {
        Trial fair = byHand(WITH_FAIR, "classes=day holiday-update=split").after(20);

        assertThat(fair.number("baseline")).isCloseTo(71.2, DIGITS);
        assertThat(fair.number("trend")).isCloseTo(-11.2, DIGITS);
        // 1 − 0.16·80/71.2 = 0.820225, and each of two attributes takes its square root.
        assertThat(fair.factor("event", "Fair")).isCloseTo(0.905663, DIGITS);
        assertThat(fair.factor("day", "Monday")).isCloseTo(Math.pow(0.905663, 6.0 / 7), DIGITS);
    }

    @Test
    void aNoisySeriesLearnsAHolidayMoreSlowly() {
        DemandCalendar calendar = calendar(DAYS, Event.on(START.plusDays(1), "Fair", GERMANY));
        Trial fair = withoutHistory(calendar, "start-level=100 alpha=0 classes=none holiday-days=0")
                .after(130, 20);

        // Noise of 30% is as large as a holiday's likely effect, which halves the rate.
        assertThat(fair.factor("event", "Fair")).isCloseTo(1 - 0.25 * 0.8, DIGITS);
    }

    private static Trial gradient(String settings) {
        return withoutHistory(PLAIN, "start-level=100 update=gradient classes=day,month " + settings);
    }
}
