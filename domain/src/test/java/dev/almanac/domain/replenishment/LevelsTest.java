package dev.almanac.domain.replenishment;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Items.TODAY;
import static dev.almanac.domain.testing.Items.daily;
import static dev.almanac.domain.testing.Items.flat;
import static dev.almanac.domain.testing.Items.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.testing.Fixtures;
import dev.almanac.domain.testing.Items;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LevelsTest {
    private static double level(Proposal proposal) {
        return proposal.orderUpTo().doubleValue();
    }

    private static double gamma95(double mean, double variance) {
        return new GammaDistribution(null, mean * mean / variance, variance / mean).inverseCumulativeProbability(0.95);
    }

    @Test
    void isTheQuantileOfDemandOverLeadTimePlusReview() {
        Proposal proposal = item().plan(flat(DAYS, 10, 3));

        assertThat(proposal.coverDemand()).isEqualByComparingTo("110");
        assertThat(level(proposal)).isCloseTo(gamma95(110, 11 * 9), within(1e-3));
    }

    /** In a random walk four weeks' errors add up to a variance of (16 + 9 + 4 + 1)·σ², not 4·σ². */
    @Test
    void countsCorrelatedErrorsWhereTheTextbookDoesNot() {
        Forecast walk = new Forecast(
                WEEKS.periodOf(TODAY),
                Fixtures.repeat(30, 100),
                InnovationSpread.additive(100, Fixtures.repeat(30, 1)));

        assertThat(level(item().days(21, 7).plan(walk, WEEKS, TODAY))).isCloseTo(gamma95(400, 3000), within(1e-3));
        assertThat(level(item().days(21, 7).policy(Policy.TEXTBOOK).plan(walk, WEEKS, TODAY)))
                .isCloseTo(400 + 1.644854 * 10 * 2, within(1e-3));
    }

    @Test
    void takesPartsOfWeeksAndMonths() {
        assertThat(item().plan(flat(WEEKS, 70, 0), WEEKS, TODAY.plusDays(5)).orderUpTo())
                .isEqualByComparingTo("110");
        // 7 of January's 31 days and 4 of February's 28.
        assertThat(item().plan(flat(MONTHS, 868, 0), MONTHS, LocalDate.of(2023, 1, 25))
                        .orderUpTo())
                .isEqualByComparingTo("320");
    }

    @Test
    void doesNotTakeASteadyWeekForALot() {
        assertThat(item().days(1, 7)
                        .plan(flat(WEEKS, 70, 0).inMultiplesOf(70), WEEKS, TODAY)
                        .orderUpTo())
                .isEqualByComparingTo("80");
    }

    @Test
    void countsOnlyWorkdays() {
        TimeAxis weekdays = TimeAxis.days(Workdays.parse("mon-fri"));

        assertThat(item().plan(flat(weekdays, 10, 0), weekdays, TODAY).orderUpTo())
                .isEqualByComparingTo("90");
        assertThat(item().days(1, 1)
                        .plan(flat(weekdays, 10, 2), weekdays, TODAY.plusDays(5))
                        .orderUpTo())
                .isZero();
    }

    @Test
    void anUncertainLeadTimeAddsItsDemandToTheVariance() {
        assertThat(level(item().leadTimeSd(2).plan(flat(DAYS, 10, 3)))).isCloseTo(gamma95(110, 99 + 400), within(1e-3));
        assertThat(level(item().leadTimeSd(2).policy(Policy.TEXTBOOK).plan(flat(DAYS, 10, 3))))
                .isCloseTo(110 + 1.644854 * Math.sqrt(499), within(1e-3));
    }

    /** A week's demand is exponential, so 70·exp(−S/70) goes unmet, which is 2% of 70 at S = 70·ln 50. */
    @Test
    void aFillRateLimitsTheExpectedShortage() {
        Items item = item().days(0, 7).target(ServiceTarget.fillRate(0.98));

        assertThat(level(item.plan(flat(WEEKS, 70, 70), WEEKS, TODAY))).isCloseTo(70 * Math.log(50), within(1e-3));
        assertThat(level(item.plan(flat(WEEKS, 70, 70).inMultiplesOf(1), WEEKS, TODAY)))
                .isEqualTo(274);
    }

    /** Two such weeks leave (140 + S)·exp(−S/70) unmet, and the first alone 70·exp(−S/70). */
    @Test
    void aFillRateCountsNoShortageInTwoCycles() {
        double level =
                level(item().days(7, 7).target(ServiceTarget.fillRate(0.8)).plan(flat(WEEKS, 70, 70), WEEKS, TODAY));

        assertThat((70 + level) * Math.exp(-level / 70)).isCloseTo(14, within(1e-3));
    }

    /** The unit normal loss at 1 is 0.083315, so 1.6663 of a week's 100 go unmet at one deviation of 20. */
    @Test
    void theTextbookMeetsAFillRateByTheNormalLoss() {
        Items item = item().days(0, 7).policy(Policy.TEXTBOOK).target(ServiceTarget.fillRate(1 - 0.016663));

        assertThat(level(item.plan(flat(WEEKS, 100, 20), WEEKS, TODAY))).isCloseTo(120, within(1e-2));
    }

    @Test
    void daysOfCoverIsTheDemandOfThoseDays() {
        assertThat(item().daysOfCover(120).plan(flat(DAYS, 5, 3)).orderUpTo()).isEqualByComparingTo("600");
    }

    @Test
    void minMaxWaitsForTheMinimum() {
        assertThat(item().minMax(10, 40).onHand(10).plan(daily(1)).orderQuantity())
                .isEqualByComparingTo("30");
        assertThat(item().minMax(10, 40).onHand(11).plan(daily(1))).satisfies(proposal -> {
            assertThat(proposal.orderQuantity()).isZero();
            assertThat(proposal.reason()).isEqualTo("above the minimum stock of 10");
        });
    }

    @ParameterizedTest
    @EnumSource(ServiceTarget.Measure.class)
    void noDemandNeedsNoStock(ServiceTarget.Measure measure) {
        for (Policy policy : List.of(Policy.SERVICE, Policy.TEXTBOOK)) {
            assertThat(item().policy(policy)
                            .target(new ServiceTarget(measure, 0.99))
                            .leadTimeSd(3)
                            .plan(flat(DAYS, 0, 1))
                            .orderUpTo())
                    .isZero();
        }
    }
}
