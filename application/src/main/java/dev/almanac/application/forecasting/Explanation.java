package dev.almanac.application.forecasting;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Why one series is forecast as it is, as plain data. Amounts are rounded as in every other result.
 *
 * @param key its value in each key column
 * @param method what really ran
 * @param objection why the chosen method did not run, if it did not
 * @param parameters constants and state by name; each a number, a boolean or text
 * @param factors for each kind of calendar effect, its attributes' effects by name
 * @param rules what safety rules did to the coming periods
 */
public record Explanation(
        Map<String, String> key,
        String method,
        @Nullable String objection,
        Map<String, Object> parameters,
        Map<String, Map<String, BigDecimal>> factors,
        List<PastSpike> spikes,
        List<Alarm> alarms,
        List<AppliedRule> rules,
        List<ForecastParts> breakdowns,
        OneStepErrors oneStepErrors) {

    /** A coming period's forecast, which is the level times all the factors. Those of 1 are left out. */
    public record ForecastParts(
            LocalDate date, BigDecimal forecast, BigDecimal level, Map<String, BigDecimal> factors) {}

    /**
     * A period whose demand stood out from the level around it.
     *
     * @param kind {@code seasonal} or {@code one-off}
     * @param event the one that it came with, if any
     */
    public record PastSpike(
            LocalDate date,
            String kind,
            BigDecimal actual,
            BigDecimal level,
            @Nullable String event) {}

    /** A control chart passed its limit: demand ran above the forecasts if the signal is positive, else below. */
    public record Alarm(LocalDate date, BigDecimal signal) {}

    /** A rule lifted a period {@code from} what the method expected {@code to} its floor. */
    public record AppliedRule(LocalDate date, String rule, BigDecimal from, BigDecimal to) {}

    /**
     * How the model did on its own history, one period ahead. The measures are null where there was no error to take.
     *
     * @param count of the periods that were forecast and whose demand is known; the measures are of them all
     * @param periods all of them, or as many of the latest as were asked for
     */
    public record OneStepErrors(
            int count, @Nullable BigDecimal rmse, @Nullable BigDecimal mad, List<OneStep> periods) {}

    /** The error is the actual less the forecast. */
    public record OneStep(LocalDate date, BigDecimal actual, BigDecimal forecast, BigDecimal error) {}
}
