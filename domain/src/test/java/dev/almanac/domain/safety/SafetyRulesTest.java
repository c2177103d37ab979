package dev.almanac.domain.safety;

import static dev.almanac.domain.series.DemandHistory.UNKNOWN;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.calendar;
import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.yardstick.MovingAverage;
import dev.almanac.domain.input.BadInputException;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class SafetyRulesTest {
    private static final SafetyRules RULES = SafetyRules.STANDARD;

    @Test
    void aLastWeekUnderFourFifthsOfTheMeanBeforeItIsLow() {
        assertThat(RULES.floors(90, 110, 100, 100, 78)).containsExactly(new Floor("rule-1-low-demand", 97));
        assertThat(RULES.floors(90, 110, 100, 100, 80)).isEmpty();
    }

    @Test
    void fourRisesMakeAnUpTrend() {
        assertThat(RULES.floors(500, 10, 11, 12, 13, 14)).containsExactly(new Floor("rule-2-up-trend", 14));
        assertThat(RULES.floors(11, 11, 12, 13, 14)).isEmpty();
    }

    @Test
    void fourFallsMakeADownTrend() {
        assertThat(RULES.floors(100, 98, 96, 94, 92)).containsExactly(new Floor("rule-3-down-trend", 95));
        assertThat(RULES.floors(98, 98, 96, 94, 92)).isEmpty();
    }

    @Test
    void roundingIsNoRise() {
        assertThat(RULES.floors(0.05, 0.1, 0.2, 0.3, 0.1 + 0.2)).isEmpty();
    }

    @Test
    void unknownWeeksAreNotLowOnesAndBreakATrend() {
        assertThat(RULES.floors()).isEmpty();
        assertThat(RULES.floors(100, 100, 100, 100, UNKNOWN)).isEmpty();
        assertThat(RULES.floors(10, 11, UNKNOWN, 13, 14)).isEmpty();
        assertThat(RULES.floors(100, UNKNOWN, 100, 10)).containsExactly(new Floor("rule-1-low-demand", 70));
    }

    @Test
    void theNumbersAreSettings() {
        SafetyRules rules = SafetyRules.standard(
                Settings.of("safety-weeks=1", "safety-low-share=0.5", "safety-mean-weeks=2", "safety-trend-weeks=2"));

        assertThat(rules.weeksLifted()).isEqualTo(1);
        assertThat(rules.floors(100, 100, 60)).isEmpty();
        assertThat(rules.floors(0, 0, 100, 100, 40)).containsExactly(new Floor("rule-1-low-demand", 70));
        assertThat(rules.floors(9, 1, 2, 3)).containsExactly(new Floor("rule-2-up-trend", 3));
    }

    @Test
    void noWeeksToLiftTurnsTheRulesOff() {
        assertThat(SafetyRules.standard(Settings.of("safety-weeks=0")).floors(1, 2, 3, 4, 5))
                .isEmpty();
        assertThatThrownBy(() -> SafetyRules.standard(Settings.of("safety-weeks=0", "safety-low-share=0.5")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("safety-low-share has no effect");
    }

    @Test
    void aTeamAddsItsOwnRule() {
        SafetyRules rules = RULES.with(new AsEightWeeksAgo());
        DemandCalendar weeks = calendar(WEEKS);
        ForecastMethod method = rules.over(MovingAverage.TYPE.create(Settings.NONE));

        assertThat(rules.floors(70, 1, 1, 1, 2, 3, 4, 5))
                .containsExactly(new Floor("as-eight-weeks-ago", 70), new Floor("rule-2-up-trend", 5));
        assertThat(rules.floors(5, 5, 5)).isEmpty();
        assertThat(means(method.fit(history(weeks, 70, 1, 1, 1, 2, 3, 4, 5), weeks)
                        .forecast(4, weeks)))
                .containsExactly(70, 70, 70, 3.5);
        assertThat(RULES.rules()).hasSize(3);
        assertThatThrownBy(() -> rules.with(new AsEightWeeksAgo())).hasMessageContaining("a name of its own");
    }

    private record AsEightWeeksAgo() implements SafetyRule {
        @Override
        public String name() {
            return "as-eight-weeks-ago";
        }

        @Override
        public int weeksRead() {
            return 8;
        }

        @Override
        public OptionalDouble floor(double[] weeklyTotals) {
            return OptionalDouble.of(weeklyTotals[0]);
        }
    }
}
