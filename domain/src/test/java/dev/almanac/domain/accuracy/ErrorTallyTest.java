package dev.almanac.domain.accuracy;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class ErrorTallyTest {
    private static final Offset<Double> EXACT = within(1e-12);
    private static final double[] MEDIAN = {0.5};

    @Test
    void measuresWorkedByHand() {
        // A forecast of 10 is over by 2, −6, 10 and 0; demand totals 34.
        ErrorTally tally = tally(10, 4, 8, 16, 0, DemandHistory.UNKNOWN, 10);

        assertThat(tally.forecasts()).isEqualTo(4);
        assertThat(tally.rmse()).isCloseTo(Math.sqrt(140.0 / 4), EXACT);
        assertThat(tally.mad()).isCloseTo(18.0 / 4, EXACT);
        assertThat(tally.mape()).isCloseTo((2.0 / 8 + 6.0 / 16) / 3, EXACT);
        assertThat(tally.wape()).isCloseTo(18.0 / 34, EXACT);
        assertThat(tally.rmsse()).isCloseTo(Math.sqrt(35.0 / 4), EXACT);
        assertThat(tally.bias()).isCloseTo(6.0 / 34, EXACT);
        assertThat(tally.coverage()).isCloseTo(3.0 / 4, EXACT);
    }

    @Test
    void pinballLossIsTheMeanOverQuantilesAndCoverageIsOfTheHighest() {
        // Exponential demand with mean 10 has the quantiles 10·ln 2 = 6.93147 and 10·ln 10 = 23.02585.
        ErrorTally tally = new ErrorTally(new double[] {0.5, 0.9});
        tally.record(DemandDistribution.of(10, 100), 20, 1);
        tally.record(DemandDistribution.of(10, 100), 30, 1);

        assertThat(tally.pinball())
                .isCloseTo((0.5 * 13.06853 + 0.1 * 3.02585 + 0.5 * 23.06853 + 0.9 * 6.97415) / 4, within(1e-5));
        assertThat(tally.coverage()).isEqualTo(0.5);
    }

    @Test
    void seriesArePooledButCountAlikeInRmsse() {
        ErrorTally all = new ErrorTally(MEDIAN);
        all.add(tally(10, 4, 8, 12, 8));
        all.add(tally(1000, 100, 970));
        all.add(tally(5, 0, 5));

        assertThat(all.mad()).isCloseTo(36.0 / 5, EXACT);
        assertThat(all.rmsse())
                .as("the mean of 1 and 3; a flat history has no scale")
                .isCloseTo(2, EXACT);
    }

    @Test
    void sharesOfNoDemandAreNotDefined() {
        ErrorTally tally = tally(1, Double.NaN, 0, 0);

        assertThat(tally.rmse()).isEqualTo(1);
        assertThat(List.of(tally.mape(), tally.wape(), tally.bias(), tally.rmsse()))
                .containsOnly(Double.NaN);
    }

    @Test
    void theNaiveErrorLooksBackAWeekOfDaysOrOnePeriod() {
        DemandHistory history = DemandHistory.of(0, 1, 2, 3, 4, 5, 6, 7, 4, DemandHistory.UNKNOWN, 2);

        assertThat(ErrorTally.naiveSquaredError(history, DAYS)).isCloseTo((9.0 + 1) / 2, EXACT);
        assertThat(ErrorTally.naiveSquaredError(history, WEEKS)).isCloseTo((6.0 + 9) / 7, EXACT);
    }

    private static ErrorTally tally(double forecast, double naiveSquaredError, double... actuals) {
        ErrorTally tally = new ErrorTally(MEDIAN);
        for (double actual : actuals) {
            tally.record(DemandDistribution.of(forecast, 0), actual, naiveSquaredError);
        }
        return tally;
    }
}
