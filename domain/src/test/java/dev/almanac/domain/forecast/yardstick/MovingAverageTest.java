package dev.almanac.domain.forecast.yardstick;

import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.updated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.series.DemandHistory;
import org.junit.jupiter.api.Test;

class MovingAverageTest extends MethodContract {
    private final DemandCalendar weeks = calendar(WEEKS);

    @Override
    protected MethodType type() {
        return MovingAverage.TYPE;
    }

    @Test
    void averagesTheLastKnownPeriods() {
        FittedModel model =
                type().create(Settings.of("window=3")).fit(history(weeks, 50, 3, DemandHistory.UNKNOWN, 6, 9), weeks);

        assertThat(means(model.forecast(2, weeks))).containsExactly(6, 6);
        assertThat(means(model.update(0, weeks).forecast(1, weeks))).containsExactly(5);
    }

    @Test
    void updatesAsAFitOfTheLongerHistoryWould() {
        ForecastMethod method = type().create(Settings.NONE);
        Forecast updated = updated(method.fit(history(weeks, 0), weeks), weeks, 0, 4, 8, 1, 7, 3, 9)
                .forecast(1, weeks);
        Forecast fitted =
                method.fit(history(weeks, 0, 0, 4, 8, 1, 7, 3, 9), weeks).forecast(1, weeks);

        assertThat(updated.in(updated.firstPeriod())).isEqualTo(fitted.in(fitted.firstPeriod()));
    }
}
