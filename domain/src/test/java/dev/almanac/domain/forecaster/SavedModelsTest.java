package dev.almanac.domain.forecaster;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.yardstick.Naive;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SavedModelsTest {
    private final DemandCalendar weeks = calendar(WEEKS);
    private final DemandHistory casesOfTwelve = history(weeks, repeat(10, 12, 36, 0, 24));
    private final Forecaster ses = forecaster("ses", "alpha=0.2");
    private final byte[] saved =
            ses.save(ses.forecast(casesOfTwelve, weeks, 1), weeks).orElseThrow();

    @Test
    void aRestoredModelGoesOnAsTheOriginalDoes() {
        DemandHistory longer = history(weeks, join(casesOfTwelve.toArray(), repeat(2, 48)));
        int next = longer.endPeriod();
        FittedModel restored =
                forecaster("ses", "alpha=0.2").restore(saved, weeks).orElseThrow();

        DemandDistribution demand = ses.advance(restored, Subject.alone(longer, weeks), 2)
                .forecast()
                .in(next);

        assertThat(demand)
                .isEqualTo(ses.advance(ses.forecast(casesOfTwelve, weeks, 1), Subject.alone(longer, weeks), 2)
                        .forecast()
                        .in(next));
        assertThat(demand.quantile(0.8) % 12).isZero();
    }

    @Test
    void anotherMethodSettingOrAxisGetsNothing() {
        assertThat(forecaster("holt", "alpha=0.2").restore(saved, weeks)).isEmpty();
        assertThat(forecaster("ses", "alpha=0.3").restore(saved, weeks)).isEmpty();
        assertThat(forecaster("ses").restore(saved, weeks)).isEmpty();
        assertThat(MethodCatalog.STANDARD
                        .under(SafetyRules::standard)
                        .forecaster("ses", Settings.of("alpha=0.2"))
                        .restore(saved, weeks))
                .isEmpty();
        assertThat(ses.restore(saved, calendar(DAYS))).isEmpty();
        assertThat(ses.restore(saved, calendar(TimeAxis.weeksStarting(DayOfWeek.SUNDAY, Workdays.EVERY_DAY))))
                .isEmpty();
    }

    @Test
    void anotherVersionGetsNothing() {
        Forecaster first = new Forecaster("naive", new Versioned(Naive.TYPE.create(Settings.NONE), 1));
        byte[] old = first.save(first.forecast(casesOfTwelve, weeks, 1), weeks).orElseThrow();

        assertThat(first.restore(old, weeks)).isPresent();
        assertThat(new Forecaster("naive", new Versioned(Naive.TYPE.create(Settings.NONE), 2)).restore(old, weeks))
                .isEmpty();
    }

    @Test
    void spellingOutADefaultChangesNothing() {
        Forecaster plain = forecaster("croston");
        byte[] state =
                plain.save(plain.forecast(casesOfTwelve, weeks, 1), weeks).orElseThrow();

        assertThat(forecaster("croston", "alpha=0.1").restore(state, weeks)).isPresent();
    }

    @Test
    void damagedBytesGiveNothing() {
        for (int i = 0; i < saved.length; i++) {
            byte[] flipped = saved.clone();
            flipped[i] ^= 1;
            assertThat(ses.restore(flipped, weeks)).isEmpty();
            assertThat(ses.restore(Arrays.copyOf(saved, i), weeks)).isEmpty();
        }
    }

    @Test
    void aFallbackIsNotSaved() {
        assertThat(ses.save(ses.forecast(history(weeks, 5), weeks, 1), weeks)).isEmpty();
    }

    @Test
    void aModelThatHasSeenMoreThanTheHistoryIsFittedAfresh() {
        DemandHistory shorter = history(weeks, repeat(10, 7));

        Forecast forecast = ses.advance(ses.restore(saved, weeks).orElseThrow(), Subject.alone(shorter, weeks), 1)
                .forecast();

        assertThat(forecast.meanIn(shorter.endPeriod())).isCloseTo(7, within(1e-9));
    }

    private static Forecaster forecaster(String name, String... settings) {
        return MethodCatalog.STANDARD.forecaster(name, Settings.of(settings));
    }

    private record Versioned(ForecastMethod method, int version) implements ForecastMethod {
        @Override
        public String name() {
            return method.name();
        }

        @Override
        public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
            return method.objectionTo(history, calendar);
        }

        @Override
        public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
            return method.fit(history, calendar, log);
        }

        @Override
        public FittedModel restore(StateReader saved, DemandCalendar calendar) {
            return method.restore(saved, calendar);
        }
    }
}
