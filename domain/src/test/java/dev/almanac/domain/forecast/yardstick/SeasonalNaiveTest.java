package dev.almanac.domain.forecast.yardstick;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.QUARTERS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeasonalNaiveTest extends MethodContract {
    private final DemandCalendar quarters = calendar(QUARTERS);
    private final ForecastMethod yearly = Naive.SEASONAL_TYPE.create(Settings.NONE);

    @Override
    protected MethodType type() {
        return Naive.SEASONAL_TYPE;
    }

    @Test
    void repeatsEachSeasonsLastKnownDemand() {
        FittedModel model = yearly.fit(history(quarters, 1, 2, 3, 4, 5, UNKNOWN, 0), quarters);

        assertThat(means(model.forecast(6, quarters))).containsExactly(4, 5, 2, 0, 4, 5);
    }

    @Test
    void widensOnceACycleWhetherFittedOrUpdated() {
        ForecastMethod method = type().create(Settings.of("season-length=2"));
        FittedModel fitted = method.fit(history(quarters, 10, 50, 13, 47), quarters);
        FittedModel updated = updated(method.fit(history(quarters, 10, 50), quarters), quarters, 13, 47);

        for (FittedModel model : List.of(fitted, updated)) {
            Forecast forecast = model.forecast(5, quarters);
            assertThat(means(forecast)).containsExactly(13, 47, 13, 47, 13);
            assertThat(values(5, step -> forecast.in(model.nextPeriod() + step).variance()))
                    .containsExactly(9, 9, 18, 18, 27);
        }
    }

    @Test
    void needsEverySeasonOnce() {
        assertThat(yearly.objectionTo(history(quarters, 1, 2, 3), quarters))
                .contains("has 3 quarters of history, but seasonal-naive needs 4");
        assertThat(yearly.objectionTo(history(quarters, repeat(2, 1, 2, UNKNOWN, 4)), quarters))
                .contains("has known demand for 3 of the 4 quarters of a cycle, but seasonal-naive needs them all");
    }
}
