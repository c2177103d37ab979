package dev.almanac.domain.forecaster;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.GERMANY;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.safety.SafetyRules;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorsTest {
    @ParameterizedTest
    @CsvSource({
        "dtmc,phi=0",
        "winters,beta=0",
        "min-variance,window=49",
        "damped,seasonality=multiplicative",
        "theta,alpha=0.1"
    })
    void aSaturdayThatSellsDoubleHasTwiceAFridaysFactorInPastAndComingWeeks(String method, String setting) {
        DemandCalendar days = calendar(DAYS);
        FittedModel model = MethodCatalog.STANDARD
                .under(SafetyRules::standard)
                .forecaster(method, Settings.of(setting))
                .forecast(history(days, join(repeat(60, 10, 10, 10, 10, 10, 20, 10), repeat(3, 10))), days, 1)
                .model();

        for (int week : new int[] {58, 61}) {
            int saturday = days.firstPeriod() + 7 * week + 5;
            assertThat(model.factorIn(saturday, days) / model.factorIn(saturday - 1, days))
                    .isCloseTo(2, within(0.05));
        }
    }

    @Test
    void aHolidayIsPartOfTheFactor() {
        DemandCalendar days = calendar(
                DAYS,
                Event.on(LocalDate.of(2023, 5, 1), "May Day", GERMANY),
                Event.on(LocalDate.of(2024, 5, 1), "May Day", GERMANY));
        double[] demand = repeat(400, 100);
        demand[DAYS.periodOf(LocalDate.of(2023, 5, 1)) - days.firstPeriod()] = 20;
        SeriesForecast result =
                MethodCatalog.STANDARD.forecaster("dtmc", Settings.NONE).forecast(history(days, demand), days, 100);
        int holiday = DAYS.periodOf(LocalDate.of(2024, 5, 1));

        assertThat(result.model().factorIn(holiday, days))
                .isLessThan(0.5)
                .isCloseTo(result.forecast().meanIn(holiday) / 100, within(0.01));
    }
}
