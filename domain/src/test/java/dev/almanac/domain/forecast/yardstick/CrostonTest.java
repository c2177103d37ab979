package dev.almanac.domain.forecast.yardstick;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrostonTest extends MethodContract {
    /** Three sales in six periods: the start is a size of 4, an interval of 2 and a chance of 0.5. */
    private static final double[] DEMAND = {4, 0, 0, 6, 2, 0};

    private final DemandCalendar weeks = calendar(WEEKS);

    @Override
    protected MethodType type() {
        return Croston.TYPE;
    }

    @Test
    void dividesTheSmoothedSizeByTheSmoothedInterval() {
        // Sizes 4, 5, 3.5; intervals 2, 2.5, 1.75.
        assertThat(next(fit(Croston.TYPE, DEMAND, "alpha=0.5"))).isCloseTo(2, within(1e-12));
        // Intervals 2, 2.2, 1.96.
        assertThat(next(fit(Croston.TYPE, DEMAND, "alpha=0.5", "beta=0.2"))).isCloseTo(3.5 / 1.96, within(1e-12));
    }

    @Test
    void sbaTakesOffHalfTheIntervalsConstant() {
        assertThat(next(fit(Croston.SBA_TYPE, DEMAND, "alpha=0.5", "beta=0.2")))
                .isCloseTo(0.9 * 3.5 / 1.96, within(1e-12));
    }

    @Test
    void tsbSmoothsTheChanceInEveryPeriod() {
        // Chances 0.5, 0.4, 0.32, 0.456, 0.5648, 0.45184.
        assertThat(next(fit(Croston.TSB_TYPE, DEMAND, "alpha=0.5", "beta=0.2")))
                .isCloseTo(3.5 * 0.45184, within(1e-12));
    }

    @Test
    void onlyTsbFadesWhenSalesStop() {
        FittedModel croston = fit(Croston.TYPE, DEMAND);
        FittedModel tsb = fit(Croston.TSB_TYPE, DEMAND);

        assertThat(next(updated(croston, weeks, repeat(20, 0)))).isEqualTo(next(croston));
        assertThat(next(updated(tsb, weeks, repeat(20, 0)))).isCloseTo(next(tsb) * Math.pow(0.9, 20), within(1e-12));
    }

    @Test
    void leavesUnknownPeriodsOutOfAnInterval() {
        assertThat(next(fit(Croston.TYPE, new double[] {4, 0, UNKNOWN, 0, 6, UNKNOWN, 2, 0}, "alpha=0.5")))
                .isCloseTo(2, within(1e-12));
    }

    @Test
    void updatesAsAFitOfALongerHistoryWithTheSameMeansWould() {
        for (MethodType variant : List.of(Croston.TYPE, Croston.SBA_TYPE, Croston.TSB_TYPE)) {
            Forecast updated = updated(fit(variant, DEMAND), weeks, DEMAND).forecast(1, weeks);
            Forecast fitted = fit(variant, repeat(2, DEMAND)).forecast(1, weeks);

            assertThat(updated.in(updated.firstPeriod())).isEqualTo(fitted.in(fitted.firstPeriod()));
        }
    }

    @Test
    void totalsOfRareSalesAreNearlyBinomial() {
        // Four tosses at 0.2 give at most one sale with chance 0.82, and at most two with chance 0.97.
        Forecast forecast =
                fit(Croston.TYPE, repeat(40, 3, 0, 0, 0, 0)).forecast(4, weeks).inMultiplesOf(3);
        DemandDistribution total = forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod());

        assertThat(total.quantile(0.5)).isEqualTo(3);
        assertThat(total.quantile(0.95)).isEqualTo(6);
    }

    private FittedModel fit(MethodType variant, double[] demand, String... settings) {
        return variant.create(Settings.of(settings)).fit(history(weeks, demand), weeks);
    }

    private double next(FittedModel model) {
        return model.forecast(1, weeks).meanIn(model.nextPeriod());
    }
}
