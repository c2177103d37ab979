package dev.almanac.domain.forecast.auto;

import static dev.almanac.domain.forecast.auto.Panels.counts;
import static dev.almanac.domain.forecast.auto.Panels.distance;
import static dev.almanac.domain.forecast.auto.Panels.forecast;
import static dev.almanac.domain.forecast.auto.Panels.series;
import static dev.almanac.domain.forecast.auto.Panels.taughtBy;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.Forecaster;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forecasts of synthetic demand against what the same process went on to do. */
class HonestyTest {

    private static final int SERIES = 400;

    private final Random random = new Random(3);

    /** With a wandering level, the variance of a total is far more than the sum of its periods' variances. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void quantilesCoverPeriodsAndTotals(double wandering) {
        int known = 150;
        int cover = 8;
        DemandCalendar weeks = calendar(WEEKS);
        List<double[]> courses = Stream.generate(() -> wander(known + cover, wandering, week -> 1))
                .limit(SERIES)
                .toList();
        List<Subject> panel = IntStream.range(0, SERIES)
                .mapToObj(i -> series("I" + i, "X", weeks, Arrays.copyOf(courses.get(i), known)))
                .toList();
        Forecaster forecaster = taughtBy(panel);

        int last = 0;
        int totals = 0;
        for (int i = 0; i < SERIES; i++) {
            Forecast forecast = forecast(forecaster, panel.get(i), cover).forecast();
            last += courses.get(i)[known + cover - 1]
                            <= forecast.in(forecast.endPeriod() - 1).quantile(0.9)
                    ? 1
                    : 0;
            totals += Arrays.stream(courses.get(i)).skip(known).sum()
                            <= forecast.totalOver(forecast.firstPeriod(), forecast.endPeriod())
                                    .quantile(0.9)
                    ? 1
                    : 0;
        }

        // Three standard errors of such a share are 0.045.
        assertThat(last / (double) SERIES).isBetween(0.87, 0.96);
        assertThat(totals / (double) SERIES).isBetween(0.87, 0.96);
    }

    @Test
    void fourWeeksOfUpdatesDoAsWellAsARefit() {
        int fitted = 400;
        int known = fitted + 28;
        DemandCalendar days = calendar(DAYS);
        List<double[]> courses = Stream.generate(() -> wander(known + 28, 0.02, day -> day % 7 < 5 ? 1.2 : 0.5))
                .limit(60)
                .toList();
        IntFunction<List<Subject>> upTo = length -> IntStream.range(0, courses.size())
                .mapToObj(i -> series("I" + i, "X", days, Arrays.copyOf(courses.get(i), length)))
                .toList();
        List<Subject> earlier = upTo.apply(fitted);
        List<Subject> later = upTo.apply(known);
        Forecaster then = taughtBy(earlier);
        Forecaster now = taughtBy(later);

        double updated = 0;
        double refitted = 0;
        for (int i = 0; i < courses.size(); i++) {
            double[] course = courses.get(i);
            updated += distance(
                    then.advance(forecast(then, earlier.get(i), 1), later.get(i), 28), known, day -> course[day]);
            refitted += distance(forecast(now, later.get(i), 28), known, day -> course[day]);
        }

        assertThat(updated).isLessThan(1.02 * refitted);
    }

    private double[] wander(int length, double step, IntToDoubleFunction pattern) {
        double[] level = values(length, t -> step * random.nextGaussian());
        Arrays.parallelPrefix(level, Double::sum);
        return counts(random, length, t -> 40 * Math.exp(level[t]) * pattern.applyAsDouble(t));
    }
}
