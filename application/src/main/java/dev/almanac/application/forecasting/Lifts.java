package dev.almanac.application.forecasting;

import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSink;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.Lift;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.safety.SafetyRules;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the safety rules that lifted forecasts: in a column of the result, and once in a note. */
final class Lifts {

    private final Map<String, Long> seriesByRule = new TreeMap<>();

    /** The column is there only if some rule may come to fill it. */
    static Stream<String> columnsFor(List<Forecaster> forecasters) {
        return anyUnderRules(forecasters) ? Stream.of("lifted_by") : Stream.empty();
    }

    static boolean anyUnderRules(List<Forecaster> forecasters) {
        return forecasters.stream().anyMatch(Forecaster::hasSafetyRules);
    }

    /** The rules that lifted a period, the one with the highest floor first; an empty cell if none did. */
    static void writeCell(Forecast forecast, int period, RowSink row) {
        String rules = forecast.lifts().stream()
                .filter(lift -> lift.period() == period)
                .map(Lift::rule)
                .collect(Collectors.joining(" "));
        if (rules.isEmpty()) {
            row.empty();
        } else {
            row.text(rules);
        }
    }

    static Set<String> rulesIn(Forecast forecast) {
        return forecast.lifts().stream().map(Lift::rule).collect(Collectors.toSet());
    }

    /** Takes note of the rules that lifted one series. */
    void count(Set<String> rules) {
        rules.forEach(rule -> seriesByRule.merge(rule, 1L, Long::sum));
    }

    void report(Forecaster forecaster, TimeAxis axis, Notes notes) {
        if (forecaster.hasSafetyRules() && !SafetyRules.applyOn(axis)) {
            notes.add(
                    "The safety rules read weeks, so they left these forecasts by " + axis.grain() + " as they were.");
        } else if (!seriesByRule.isEmpty()) {
            notes.add(seriesByRule.entrySet().stream()
                    .map(rule -> rule.getKey() + " in " + Notes.count(rule.getValue(), "series"))
                    .collect(Collectors.joining(", ", "Safety rules lifted " + forecaster.name() + ": ", ".")));
        }
    }
}
