package dev.almanac.domain.forecast.auto;

import static dev.almanac.domain.forecast.auto.Panels.auto;
import static dev.almanac.domain.forecast.auto.Panels.counts;
import static dev.almanac.domain.forecast.auto.Panels.distance;
import static dev.almanac.domain.forecast.auto.Panels.forecast;
import static dev.almanac.domain.forecast.auto.Panels.series;
import static dev.almanac.domain.forecast.auto.Panels.taughtBy;
import static dev.almanac.domain.testing.Fixtures.MONTHS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.means;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.input.BadInputException;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlendTest {

    private final DemandCalendar months = calendar(MONTHS);
    private final Random random = new Random(9);

    /** No calendar knows a cycle of five months, but an autoregression of that order repeats it. */
    @Test
    void aMethodGetsAShareWhereItHelps() {
        IntToDoubleFunction course = month -> month % 5 == 0 ? 300 : 100;
        List<Subject> panel = panelOf(course);

        SeriesForecast blended = forecast(taughtBy(panel, "blend=arima,naive"), panel.get(0), 10);
        SeriesForecast plain = forecast(taughtBy(panel, "blend=none"), panel.get(0), 10);

        assertThat(blended.model().summary(months).parameters())
                .containsKey("share-of-arima")
                .doesNotContainKey("share-of-naive");
        assertThat(distance(blended, 80, course)).isLessThan(0.7 * distance(plain, 80, course));
        Breakdown breakdown = blended.model().breakdown(blended.model().nextPeriod(), months);
        assertThat(breakdown.factors().get("blend with arima")).isGreaterThan(1.3);
        assertThat(breakdown.product()).isCloseTo(means(blended.forecast())[0], withinPercentage(1e-9));

        Forecaster forecaster = auto("blend=arima,naive");
        FittedModel restored = forecaster
                .restore(forecaster.save(blended, months).orElseThrow(), months)
                .orElseThrow();
        assertThat(means(restored.update(280, months).forecast(5, months)))
                .containsExactly(means(blended.model().update(280, months).forecast(5, months)));
    }

    @Test
    void andNoneWhereItDoesNot() {
        List<Subject> panel = panelOf(month -> 100);

        assertThat(forecast(taughtBy(panel, "blend=naive,seasonal-naive"), panel.get(0), 1)
                        .model()
                        .summary(months)
                        .parameters()
                        .keySet())
                .contains("level")
                .noneMatch(name -> name.startsWith("share-of"));
    }

    @Test
    void anUnknownMethodIsRefused() {
        assertThatThrownBy(() -> auto("blend=damped,thetta"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("\"damped,thetta\"");
    }

    private List<Subject> panelOf(IntToDoubleFunction course) {
        return IntStream.range(0, 20)
                .mapToObj(item -> series("I" + item, "X", months, counts(random, 80, course)))
                .toList();
    }
}
