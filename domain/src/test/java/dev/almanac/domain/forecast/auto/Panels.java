package dev.almanac.domain.forecast.auto;

import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Synthetic series for {@code auto} to learn from together. */
final class Panels {

    private Panels() {}

    static Subject series(String item, String location, DemandCalendar calendar, double... demand) {
        return new Subject(
                SeriesKey.of(item, location),
                history(calendar, demand),
                calendar,
                Map.of("item", item, "location", location),
                null,
                null);
    }

    static Forecaster auto(String... settings) {
        return MethodCatalog.STANDARD.forecaster(Auto.NAME, Settings.of(settings));
    }

    static Forecaster taughtBy(List<Subject> panel, String... settings) {
        return auto(settings).afterSeeing(panel::forEach);
    }

    /** Fails if the fit did. */
    static SeriesForecast forecast(Forecaster forecaster, Subject series, int horizon) {
        SeriesForecast result = forecaster.forecast(series, horizon, FitLog.NONE);
        assertThat(result.model().method()).isNotEqualTo("moving-average");
        return result;
    }

    static SeriesForecast alone(DemandCalendar calendar, double[] demand, int horizon) {
        return forecast(auto(), series("A", "X", calendar, demand), horizon);
    }

    /** Poisson counts around a course. */
    static double[] counts(Random random, int length, IntToDoubleFunction meanAt) {
        return values(length, t -> {
            int count = 0;
            for (double left = meanAt.applyAsDouble(t) + Math.log(random.nextDouble());
                    left > 0;
                    left += Math.log(random.nextDouble())) {
                count++;
            }
            return count;
        });
    }

    /** The root mean squared distance of a forecast from the true course. */
    static double distance(SeriesForecast result, int known, IntToDoubleFunction meanAt) {
        double[] means = means(result.forecast());
        return Math.sqrt(IntStream.range(0, means.length)
                .mapToDouble(step -> Math.pow(means[step] - meanAt.applyAsDouble(known + step), 2))
                .average()
                .orElseThrow());
    }
}
