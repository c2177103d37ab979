package dev.almanac.domain.forecast.auto;

import static dev.almanac.domain.forecast.auto.Panels.alone;
import static dev.almanac.domain.forecast.auto.Panels.counts;
import static dev.almanac.domain.forecast.auto.Panels.distance;
import static dev.almanac.domain.forecast.auto.Panels.forecast;
import static dev.almanac.domain.forecast.auto.Panels.series;
import static dev.almanac.domain.forecast.auto.Panels.taughtBy;
import static dev.almanac.domain.testing.Fixtures.START;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.SeriesForecast;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On synthetic counts whose true course is known. */
class DriverEffectsTest {

    private static final int KNOWN = 120;
    private static final int HORIZON = 6;

    private final Random random = new Random(5);

    /** The same course in other units must give the same forecast. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3, 5000})
    void learnsATenfoldLiftAndItsFractions(double unit) {
        double[] promotion = values(KNOWN + HORIZON, week -> week % 9 == 4 ? 1 : week % 11 == 2 ? 0.5 : 0);
        IntToDoubleFunction course = week -> 40 * Math.pow(10, promotion[week]);
        DemandCalendar calendar = withDriver("promotion", week -> unit * promotion[week]);

        double[] means =
                means(alone(calendar, counts(random, KNOWN, course), HORIZON).forecast());

        assertThat(values(HORIZON, step -> means[step] / course.applyAsDouble(KNOWN + step)))
                .containsExactly(repeat(HORIZON, 1), within(0.15));
        assertThat(Arrays.copyOfRange(promotion, KNOWN, KNOWN + HORIZON)).contains(1, 0.5, 0);
    }

    @Test
    void learnsTheElasticityOfPrice() {
        double[] price = values(KNOWN + HORIZON, week -> week % 5 == 2 ? 1.5 : week % 7 == 4 ? 2.4 : 2);
        IntToDoubleFunction course = week -> 800 / (price[week] * price[week]);
        DemandCalendar calendar = withDriver(Driver.PRICE, week -> price[week]);

        SeriesForecast result = alone(calendar, counts(random, KNOWN, course), HORIZON);

        assertThat(result.model().summary(calendar).factors().get("price").get("elasticity"))
                .isCloseTo(-2, within(0.15));
        assertThat(distance(result, KNOWN, course)).isLessThan(15);
    }

    @Test
    void anItemThatWasNeverPromotedGetsTheLiftOfTheOthers() {
        DemandCalendar often = withDriver("promotion", week -> week % 6 == 1 ? 1 : 0);
        Subject never = series(
                "never",
                "X",
                withDriver("promotion", week -> week == KNOWN + 1 ? 1 : 0),
                counts(random, KNOWN, week -> 100));
        List<Subject> panel = Stream.concat(
                        Stream.of(never),
                        IntStream.range(0, 12)
                                .mapToObj(item -> series(
                                        "I" + item,
                                        "X",
                                        often,
                                        counts(random, KNOWN, week -> week % 6 == 1 ? 150 : 50))))
                .toList();

        assertThat(means(forecast(taughtBy(panel), never, 3).forecast()))
                .containsExactly(new double[] {100, 300, 100}, within(30.0));
    }

    @Test
    void theBreakdownNamesTheFactorsAndMultipliesBackToTheForecast() {
        DemandCalendar calendar = withDriver("leaflet", week -> week % 6 == 1 ? 1 : 0);
        SeriesForecast result = alone(calendar, counts(random, KNOWN, week -> week % 6 == 1 ? 400 : 200), HORIZON);
        int promoted = result.model().nextPeriod() + 1;

        Breakdown breakdown = result.model().breakdown(promoted, calendar);

        assertThat(breakdown.level()).isCloseTo(200, within(10.0));
        assertThat(breakdown.factors().get("leaflet")).isCloseTo(2, within(0.15));
        assertThat(breakdown.product()).isCloseTo(result.forecast().meanIn(promoted), withinPercentage(1e-9));
    }

    private static DemandCalendar withDriver(String name, IntToDoubleFunction valueIn) {
        return calendar(WEEKS)
                .with(new Drivers(IntStream.range(0, KNOWN + HORIZON)
                        .mapToObj(week -> new Driver(
                                name,
                                START.plusWeeks(week),
                                START.plusWeeks(week).plusDays(6),
                                valueIn.applyAsDouble(week)))
                        .toList()));
    }
}
