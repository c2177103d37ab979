package dev.almanac.domain.forecast.dtmc;

import static dev.almanac.domain.forecast.dtmc.Trial.dtmc;
import static dev.almanac.domain.forecast.dtmc.Trial.fitted;
import static dev.almanac.domain.forecast.dtmc.Trial.withoutHistory;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a model starts, sleeps and wakes. */
class DtmcStartTest {
    private static final DemandCalendar DAILY = calendar(DAYS);
    private static final String SIMPLE = "alpha=0.2 phi=0 classes=none chart=none";

    @Test
    void startsWithAPassForwardAndAPassBack() {
        // Smoothing by 0.36 from the mean, 25: forward to 29.39914, back to 21.33891, forward to 28.78491, back to
        // 21.23586.
        assertThat(oneStepForecasts(SIMPLE, 10, 20, 30, 40)[0]).isCloseTo(21.33891, within(1e-5));
        assertThat(fitted(DAILY, SIMPLE, 10, 20, 30, 40).next()).isCloseTo(28.78491, within(1e-5));
        assertThat(oneStepForecasts(SIMPLE + " passes=2", 10, 20, 30, 40)[0]).isCloseTo(21.23586, within(1e-5));
    }

    @Test
    void theTrendTurnsWithTheDirection() {
        assertThat(oneStepForecasts("alpha=1 phi=1 classes=none chart=none", 10, 20, 30, 40))
                .containsExactly(new double[] {10, 20, 30, 40}, within(1e-9));
    }

    @Test
    void aSeriesWithoutHistoryStartsAtItsFirstSale() {
        Trial unsold = withoutHistory(DAILY, "").after(0, 0, 0);

        assertThat(unsold.forecasts(7)).containsOnly(0);
        assertThat(unsold.after(40).forecasts(7)).containsOnly(40);
    }

    @Test
    void aStartLevelIsAGuessWithASpread() {
        FittedModel model = withoutHistory(DAILY, "start-level=12").model();
        DemandDistribution first = model.forecast(1, DAILY).in(model.nextPeriod());

        assertThat(first.mean()).isEqualTo(12);
        assertThat(first.variance()).isCloseTo(36, within(1e-9));
    }

    @Test
    void threePeriodsAreTooFewToSearchOn() {
        assertThat(dtmc("").objectionTo(history(DAILY, 5, 6, 4), DAILY))
                .contains("has 3 days of history, but dtmc needs 4");
    }

    @Test
    void zerosAreLearntFromUnlessIgnored() {
        assertThat(withoutHistory(DAILY, SIMPLE + " start-level=100").after(0).next())
                .isCloseTo(64, within(1e-9));
        assertThat(fitted(DAILY, "zeros=ignore", repeat(30, 8, 0, 0)).forecasts(7))
                .containsExactly(repeat(7, 8), within(1e-9));
    }

    @Test
    void goesDormantUnderAThousandthOfASaleAndWakesOnDemand() {
        // 100·0.64^15 = 0.124, and 100·0.64^16 = 0.079.
        Trial fading = withoutHistory(DAILY, SIMPLE + " start-level=100").after(repeat(15, 0));
        Trial dormant = fading.after(0);

        assertThat(fading.is("dormant")).isFalse();
        assertThat(dormant.is("dormant")).isTrue();
        assertThat(dormant.forecasts(7)).containsOnly(0);
        assertThat(dormant.after(0, 0, 50).next()).isCloseTo(0.36 * 50, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "update=gradient"})
    void findsItsLevelAgainAfterALongSleep(String settings) {
        double[] demand = join(repeat(200, 50), repeat(300, 0), repeat(42, 50));

        assertThat(Arrays.stream(fitted(DAILY, settings, demand).forecasts(7))
                        .average()
                        .orElseThrow())
                .isCloseTo(50, withinPercentage(20));
    }

    @Test
    void aWeekdayThatNeverSellsIsForecastAsZeroAndLeavesTheOthersAlone() {
        Trial shop = fitted(DAILY, "", repeat(20, 40, 40, 40, 40, 40, 40, 0));

        assertThat(shop.forecasts(7)).containsExactly(new double[] {40, 40, 40, 40, 40, 40, 0}, within(0.5));
        assertThat(shop.forecasts(7)[6]).isZero();
    }

    @Test
    void salesOnMondaysOnlyStayOnMondays() {
        assertThat(fitted(DAILY, "", repeat(20, 7, 0, 0, 0, 0, 0, 0)).forecasts(7))
                .containsExactly(new double[] {7, 0, 0, 0, 0, 0, 0}, within(0.2));
    }

    @Test
    void aSaleOnAClosedWeekdayOpensItALittleAndBlowsNothingUp() {
        Trial shop = fitted(DAILY, "", repeat(20, 40, 40, 40, 40, 40, 40, 0)).after(40, 40, 40, 40, 40, 40, 35);

        assertThat(shop.forecasts(7)).containsExactly(new double[] {40, 40, 40, 40, 40, 40, 8}, within(0.5));
    }

    @Test
    void aSlowSellerThatMissedSomeWeekdaysByLuckKeepsThemOpen() {
        double[] demand = values(70, day -> day % 23 == 0 ? 1 : 0);

        assertThat(fitted(DAILY, "", demand).factors().get("day").values()).allMatch(factor -> factor > 0);
    }

    private static double[] oneStepForecasts(String settings, double... demand) {
        DoubleStream.Builder forecasts = DoubleStream.builder();
        dtmc(settings).fit(history(DAILY, demand), DAILY, new FitLog() {
            @Override
            public void oneStep(int period, double forecast) {
                forecasts.add(forecast);
            }
        });
        return forecasts.build().toArray();
    }
}
