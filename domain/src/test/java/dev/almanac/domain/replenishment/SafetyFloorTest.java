package dev.almanac.domain.replenishment;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Items.TODAY;
import static dev.almanac.domain.testing.Items.flat;
import static dev.almanac.domain.testing.Items.item;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.testing.Items;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SafetyFloorTest {
    private static final int THIS_WEEK = WEEKS.periodOf(TODAY);

    /** The last four weeks' mean is 80. */
    private static final double[] SUDDEN_DROP = join(repeat(20, 100), repeat(1, 20));

    private static Proposal plan(
            Items item, TimeAxis axis, double[] demand, Forecast forecast, IntToDoubleFunction factors) {
        DemandHistory history = DemandHistory.of(axis.periodOf(TODAY) - demand.length, demand);
        SafetyFloor floor = SafetyFloor.of(
                        SafetyRules.STANDARD, history, forecast, axis, (first, count) -> IntStream.range(
                                        first, first + count)
                                .mapToDouble(factors)
                                .toArray())
                .orElse(null);
        return Proposal.of(
                item.build(),
                ComingDemand.of(forecast, axis, TODAY, item.build().daysAhead(), floor));
    }

    /** Four weeks of cover, for which a forecast of 20 a week makes 80. */
    private static Proposal fourWeeks(double[] demand, IntToDoubleFunction factors) {
        return plan(item().days(21, 7), WEEKS, demand, flat(WEEKS, 20, 0), factors);
    }

    @Test
    void liftsThreeWeeksAndNamesItsRule() {
        Proposal proposal = fourWeeks(SUDDEN_DROP, period -> 1);

        assertThat(proposal.orderUpTo()).isEqualByComparingTo("260");
        assertThat(proposal.coverDemand()).isEqualByComparingTo("80");
        assertThat(proposal.reason()).startsWith("level raised from 80 by rule-1-low-demand; 260 below the level");
    }

    @Test
    void doesNotStackOnTheSafetyStock() {
        Forecast unsure = flat(WEEKS, 70, 30);
        Proposal proposal = plan(item().days(21, 7), WEEKS, SUDDEN_DROP, unsure, period -> 1);

        assertThat(proposal.orderUpTo())
                .isEqualTo(item().days(21, 7).plan(unsure, WEEKS, TODAY).orderUpTo());
        assertThat(proposal.reason()).doesNotContain("rule");
    }

    @Test
    void countsOnlyThePartOfAWeekThatIsCovered() {
        assertThat(plan(item().days(0, 1), WEEKS, SUDDEN_DROP, flat(WEEKS, 20, 0), period -> 1)
                        .orderUpTo())
                .isEqualByComparingTo("11.4286");
    }

    @Test
    void readsSevenDayTotalsOfDailyDemand() {
        double[] demand = join(repeat(70, 10), repeat(7, 2));

        assertThat(plan(item().days(7, 7), DAYS, demand, flat(DAYS, 2, 0), period -> 1)
                        .orderUpTo())
                .isEqualByComparingTo("112");
    }

    @Test
    void takesTheFactorsOfTheComingWeeks() {
        assertThat(fourWeeks(SUDDEN_DROP, period -> period == THIS_WEEK ? 2 : 1).orderUpTo())
                .isEqualByComparingTo("340");
    }

    @Test
    void isNotSetOffByAWeekThatWasMeantToBeLowOrWasClosed() {
        assertThat(fourWeeks(SUDDEN_DROP, period -> period == THIS_WEEK - 1 ? 0.2 : 1)
                        .orderUpTo())
                .isEqualByComparingTo("80");
        assertThat(fourWeeks(SUDDEN_DROP, period -> period == THIS_WEEK - 1 ? 0 : 1)
                        .orderUpTo())
                .isEqualByComparingTo("80");
    }

    @Test
    void isNotSetOffByThePeakBefore() {
        double[] demand = join(repeat(10, 19, 21), new double[] {300, 400, 20});

        assertThat(fourWeeks(demand, period -> 1).orderUpTo()).isEqualByComparingTo("80");
    }

    @Test
    void skipsMostlyZeroSeriesAndMonths() {
        assertThat(fourWeeks(repeat(8, 400, 0, 0), period -> 1).orderUpTo()).isEqualByComparingTo("80");
        assertThat(plan(item(), MONTHS, SUDDEN_DROP, flat(MONTHS, 31, 0), period -> 1)
                        .orderUpTo())
                .isEqualByComparingTo("11");
    }

    @Test
    void leavesTheOlderPoliciesAsTheyAre() {
        assertThat(plan(item().daysOfCover(28), WEEKS, SUDDEN_DROP, flat(WEEKS, 20, 0), period -> 1)
                        .orderUpTo())
                .isEqualByComparingTo("80");
    }
}
