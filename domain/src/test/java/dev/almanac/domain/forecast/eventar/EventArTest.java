package dev.almanac.domain.forecast.eventar;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.spike.Peaks.events;
import static dev.almanac.domain.spike.Peaks.peaks;
import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.updated;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.spike.SpikeAnalyser;
import dev.almanac.domain.spike.SpikeAnalysis;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EventArTest extends MethodContract {
    private final DemandCalendar weeks = calendar(WEEKS, events("Fair", "2023-05-10", "2024-05-22", "2025-05-07"));
    private final ForecastMethod method = EventAr.TYPE.create(Settings.NONE);

    @Override
    protected MethodType type() {
        return EventAr.TYPE;
    }

    @Test
    void objectsToOtherPeriodsAndToShortHistories() {
        DemandCalendar days = calendar(DAYS);

        assertThat(method.objectionTo(history(days, repeat(400, 5)), days))
                .contains("is counted by day, but event-ar needs weeks (--period week)");
        assertThat(method.objectionTo(history(weeks, repeat(25, 5)), weeks))
                .contains("has 25 weeks of history, but event-ar needs 26");
        assertThat(method.objectionTo(history(weeks, repeat(40, 0)), weeks)).isPresent();
    }

    @Test
    void twoDifferencesCarryASlopeOn() {
        FittedModel model = EventAr.TYPE
                .create(Settings.of("differences=2"))
                .fit(history(weeks, values(40, week -> 10 + 2 * week)), weeks);

        assertThat(means(model.forecast(3, weeks))).containsExactly(new double[] {90, 92, 94}, within(1e-6));
    }

    @Test
    void aRemovedSpikeLeavesNoFalseSlope() {
        double[] demand = join(repeat(40, 100), repeat(1, 400, 100));
        FittedModel model = EventAr.TYPE
                .create(Settings.of("differences=2", "safety-weeks=0"))
                .fit(history(weeks, demand), weeks);

        assertThat(means(model.forecast(12, weeks))).containsExactly(repeat(12, 100), within(1e-6));
    }

    @Test
    void aSeasonalPeakInTheLatestWeekIsNotTakenForANewLevel() {
        FittedModel model = EventAr.TYPE
                .create(Settings.of("differences=1"))
                .fit(history(weeks, peaks(weeks, "2025-05-05", "2023-05-10", "2024-05-22")), weeks);

        assertThat(means(model.update(350, weeks).forecast(4, weeks))).containsExactly(repeat(4, 100), within(1e-6));
    }

    @Test
    void updatesEqualOnePassWithTheSameParameters() {
        Random random = new Random(8);
        double[] demand = peaks(weeks, "2025-09-01", "2023-05-10", "2024-05-22", "2025-05-07", "2025-07-01");
        Arrays.setAll(demand, week -> week == 110 ? UNKNOWN : demand[week] + 5 * random.nextGaussian());
        DemandHistory history = history(weeks, demand);
        FittedModel fitted = EventAr.TYPE
                .create(Settings.of("differences=1", "safety-weeks=0"))
                .fit(history, weeks);

        SpikeAnalysis analysis = SpikeAnalyser.STANDARD.analyse(history, weeks);
        double[] level = analysis.removeFrom(history);
        Baseline start = Baseline.startingAt(level[0], Autoregression.fit(level, 1), analysis.finder());
        FittedModel stepped = updated(
                new EventArModel(history.firstPeriod() + 1, start, analysis.seasonal()),
                weeks,
                Arrays.copyOfRange(demand, 1, demand.length));

        int next = history.endPeriod();
        assertThat(stepped.forecast(12, weeks).totalOver(next, next + 12))
                .isEqualTo(fitted.forecast(12, weeks).totalOver(next, next + 12));
    }

    @Test
    void theSafetyRulesAreNotAppliedTwice() {
        DemandHistory history = history(weeks, join(repeat(40, 100), repeat(1, 20)));
        ForecastMethod once = EventAr.TYPE.create(Settings.of("differences=1"));

        assertThat(SafetyRules.STANDARD
                        .over(once)
                        .fit(history, weeks)
                        .forecast(12, weeks)
                        .lifts())
                .hasSize(3)
                .isEqualTo(once.fit(history, weeks).forecast(12, weeks).lifts());
    }

    @Test
    void theSummaryNamesTheSeasons() {
        FittedModel model = method.fit(history(weeks, peaks(weeks, "2025-01-06", "2023-05-10", "2024-05-22")), weeks);

        assertThat(model.summary(weeks).factors()).containsEntry("added-by-season", Map.of("Fair", 100.0));
        assertThat(model.summary(weeks).parameters()).containsKeys("differences", "ar1", "ar7");
    }
}
