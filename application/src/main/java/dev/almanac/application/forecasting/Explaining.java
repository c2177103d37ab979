package dev.almanac.application.forecasting;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Use case: show what a method made of each series.
 *
 * @param horizon the periods whose forecasts and rules are shown; null for the default of the data's period
 * @param where only series with these values in their key columns or groupings; methods still learn from all
 * @param lastErrors how many of the latest one-step errors to list; null for all
 */
public record Explaining(
        Forecaster forecaster,
        @Nullable Integer horizon,
        Map<String, String> where,
        @Nullable Integer lastErrors) {
    public Explaining {
        Horizons.requireValid(horizon);
        where = Collections.unmodifiableMap(new TreeMap<>(where));
        if (lastErrors != null && lastErrors < 0) {
            throw new BadInputException(
                    "There cannot be " + lastErrors + " errors to list.", "Give --last-errors of 0 or more.");
        }
    }

    /** Hands on an explanation for each series, in order. Any refusal comes before the first. */
    public void run(Study study, Consumer<Explanation> then) {
        int periods = Horizons.orDefault(horizon, study.panel().axis());
        List<Series> chosen = chosenFrom(study);
        Fallbacks.requireAnyTaken(forecaster, study.panel().series(), study.calendar(periods));
        Outlook outlook = study.outlook(forecaster, periods);
        Fallbacks fallbacks = new Fallbacks(forecaster);
        study.workers()
                .inOrder(
                        chosen,
                        series -> Map.entry(
                                series.key(), explain(series, study.panel().keyColumns(), outlook, periods)),
                        done -> {
                            fallbacks.count(done.getKey(), done.getValue().objection());
                            then.accept(done.getValue());
                        });
        fallbacks.report(study.notes());
    }

    /** Explains some of the series, where the forecaster has already learnt from all. */
    public List<Explanation> ofTaught(Study study, List<SeriesKey> keys) {
        int periods = Horizons.orDefault(horizon, study.panel().axis());
        Outlook outlook = new Outlook(forecaster, study.subjects(periods));
        return keys.stream()
                .map(key -> explain(
                        study.panel().find(key).orElseThrow(), study.panel().keyColumns(), outlook, periods))
                .toList();
    }

    private List<Series> chosenFrom(Study study) {
        List<Series> chosen = study.panel().series();
        for (var wanted : where.entrySet()) {
            Set<String> columns = new TreeSet<>();
            chosen.forEach(series -> columns.addAll(study.groupsOf(series.key()).keySet()));
            String column = columns.stream()
                    .filter(wanted.getKey()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            BadInputException.quote(wanted.getKey()) + " is not a key column or grouping.",
                            columns.isEmpty() ? "Leave --where out." : Spelling.chooseFrom(wanted.getKey(), columns)));
            chosen = chosen.stream()
                    .filter(series -> wanted.getValue()
                            .equals(study.groupsOf(series.key()).get(column)))
                    .toList();
            if (chosen.isEmpty()) {
                throw new BadInputException(
                        "No series" + (where.size() > 1 ? " that matches the rest" : "") + " has "
                                + BadInputException.quote(wanted.getValue()) + " as its "
                                + BadInputException.printable(column) + ".",
                        "Give --where a value as the input spells it.");
            }
        }
        return chosen;
    }

    private Explanation explain(Series series, List<String> keyColumns, Outlook outlook, int periods) {
        Subject subject = outlook.subjectOf(series);
        DemandCalendar calendar = subject.calendar();
        TimeAxis axis = calendar.axis();
        FitRecord fit = new FitRecord(series.history(), axis);
        SeriesForecast result = outlook.forecast(subject, periods, fit);
        ModelSummary summary = result.model().summary(calendar);
        Map<String, String> key = new LinkedHashMap<>();
        keyColumns.forEach(column -> key.put(column, series.key().values().get(key.size())));
        return new Explanation(
                key,
                result.model().method(),
                result.objection(),
                withValues(summary.parameters(), value -> value instanceof Double number ? shown(number) : value),
                withValues(summary.factors(), effects -> withValues(effects, Explaining::rounded)),
                forecaster.spikesIn(series.history(), calendar).stream()
                        .map(spike -> new Explanation.PastSpike(
                                axis.dateOf(spike.period()),
                                Spelling.wordFor(spike.kind()),
                                Amounts.exactly(series.history().at(spike.period()))
                                        .stripTrailingZeros(),
                                rounded(spike.level()),
                                spike.event()))
                        .toList(),
                fit.alarms(),
                result.forecast().lifts().stream()
                        .map(lift -> new Explanation.AppliedRule(
                                axis.dateOf(lift.period()), lift.rule(), rounded(lift.from()), rounded(lift.to())))
                        .toList(),
                IntStream.range(
                                result.forecast().firstPeriod(),
                                result.forecast().endPeriod())
                        .mapToObj(period -> partsOf(result, period, calendar))
                        .toList(),
                fit.errors(lastErrors == null ? Integer.MAX_VALUE : lastErrors));
    }

    private static Explanation.ForecastParts partsOf(SeriesForecast result, int period, DemandCalendar calendar) {
        double forecast = result.forecast().meanIn(period);
        Breakdown own = result.model().breakdown(period, calendar);
        Breakdown parts = result.forecast().lifts().stream().anyMatch(lift -> lift.period() == period)
                ? own.reaching(forecast, "safety rule")
                : own;
        return new Explanation.ForecastParts(
                calendar.axis().dateOf(period),
                rounded(forecast),
                rounded(parts.level()),
                withValues(parts.factors(), Explaining::rounded));
    }

    static BigDecimal rounded(double amount) {
        return Amounts.of(amount).stripTrailingZeros();
    }

    /** JSON has no number for infinity, so such a parameter is shown as text. */
    private static Object shown(double parameter) {
        return Double.isFinite(parameter) ? rounded(parameter) : String.valueOf(parameter);
    }

    private static <T, R> Map<String, R> withValues(Map<String, T> map, Function<T, R> change) {
        Map<String, R> changed = new LinkedHashMap<>();
        map.forEach((name, value) -> changed.put(name, change.apply(value)));
        return changed;
    }
}
