package dev.almanac.domain.forecast.arima;

import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArimaTest extends MethodContract {
    @Override
    protected MethodType type() {
        return Arima.TYPE;
    }

    private final DemandCalendar quarters = calendar(QUARTERS);

    @Test
    void recoversTheCoefficientsOfASyntheticSeries() {
        // (1 − 0.5B + 0.3B²)(1 − 0.7B⁴)(1 − B)y = (1 + 0.4B)(1 − 0.3B⁴)e, multiplied out.
        Random random = new Random(2);
        double[] e = values(1500, t -> random.nextGaussian());
        double[] w = new double[e.length];
        double[] y = repeat(e.length, 10_000);
        for (int t = 6; t < y.length; t++) {
            w[t] = 0.5 * w[t - 1] - 0.3 * w[t - 2] + 0.7 * w[t - 4] - 0.35 * w[t - 5] + 0.21 * w[t - 6];
            w[t] += e[t] + 0.4 * e[t - 1] - 0.3 * e[t - 4] - 0.12 * e[t - 5];
            y[t] = y[t - 1] + w[t];
        }
        Map<String, Object> found = fit("2,1,1", "1,0,1", y).summary(quarters).parameters();

        Map.of("ar1", 0.5, "ar2", -0.3, "ma1", 0.4, "seasonal-ar1", 0.7, "seasonal-ma1", -0.3, "sigma", 1.0)
                .forEach((name, truth) ->
                        assertThat((Double) found.get(name)).as(name).isCloseTo(truth, within(0.1)));
    }

    @Test
    void aRandomWalkRepeatsTheLastPeriodWithGrowingVariance() {
        // The steps are 2, −2, 2 and −2.
        Forecast forecast = fit("0,1,0", "0,0,0", 10, 12, 10, 12, 10).forecast(3, quarters);

        assertThat(means(forecast)).containsExactly(10, 10, 10);
        assertThat(forecast.in(forecast.endPeriod() - 1).variance()).isCloseTo(3 * 4, within(1e-9));
        assertThat(forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod())
                        .variance())
                .isCloseTo((9 + 4 + 1) * 4, within(1e-9));
    }

    @Test
    void bothDifferencesContinueASeasonOnALine() {
        double[] demand = values(18, t -> 10 + 2 * t + (t % 4 == 0 ? 30 : 0));
        demand[9] = DemandHistory.UNKNOWN;

        assertThat(means(fit("0,1,0", "0,1,0", demand).forecast(4, quarters))).containsExactly(46, 48, 80, 52);
    }

    @Test
    void returnsToTheMeanWithoutDifferences() {
        // Around the mean of 10, the lagged products sum to 4 and the lagged squares to 20: ar1 is 0.2.
        FittedModel model = fit("1,0,0", "0,0,0", 12, 12, 10, 8, 8, 10, 12, 8);
        double ar1 = (4 + 4 - 4) / 20.0;

        assertThat(means(model.forecast(2, quarters)))
                .containsExactly(new double[] {10 - 2 * ar1, 10 - 2 * ar1 * ar1}, within(0.005));
    }

    @Test
    void updatesAsOnePassWithTheSameCoefficientsWould() {
        Random random = new Random(4);
        double[] demand =
                values(80, t -> t % 11 == 5 ? DemandHistory.UNKNOWN : 100 + 9 * (t % 4) + 5 * random.nextGaussian());
        ArimaModel model = (ArimaModel) fit("2,1,1", "1,0,1", Arrays.copyOf(demand, 50));
        Trace onePass = new Trace(model.recent().equation(), demand.length + 1);
        onePass.leadIn(demand[0]);
        Arrays.stream(demand).skip(1).forEachOrdered(onePass::observe);

        assertThat(means(updated(model, quarters, Arrays.copyOfRange(demand, 50, 80))
                        .forecast(1, quarters)))
                .containsExactly(onePass.observe(DemandHistory.UNKNOWN));
    }

    @Test
    void needsTwoCyclesForItsSeasonalTerms() {
        DemandCalendar weeks = calendar(WEEKS);

        assertThat(type().create(Settings.NONE).objectionTo(history(weeks, repeat(60, 5)), weeks))
                .contains("has 60 weeks of history, but arima needs 105");
    }

    @Test
    void refusesAnOrderThatItCannotRead() {
        for (String order : List.of("2,1", "1,3,1", "6,0,0", "-1,0,0", "a,b,c", "")) {
            assertThatThrownBy(() -> type().create(Settings.of("order=" + order)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("from 0,0,0 up to 5,2,5");
        }
    }

    private FittedModel fit(String order, String seasonalOrder, double... demand) {
        return type().create(Settings.of("order=" + order, "seasonal-order=" + seasonalOrder))
                .fit(history(quarters, demand), quarters);
    }
}
