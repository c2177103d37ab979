package dev.almanac.application.planning;

import dev.almanac.application.forecasting.Study;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandPanel;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Use case: propose an order for each stock row.
 *
 * @param rules those that set a floor under each level
 * @param asOf the day on which stock was counted; null for the first day after the history
 */
public record Planning(
        Forecaster forecaster, SafetyRules rules, @Nullable LocalDate asOf) {
    /** A history older than this says too little about the day of the plan. */
    private static final int MOST_DAYS_AFTER_HISTORY = 366;

    public Plan of(Study study, List<StockItem> stock) {
        Planner planner = planner(study.panel());
        noteOldDemand(study);
        return new Plan(study, stock, forecaster, planner);
    }

    /** For a caller that makes the forecasts itself. */
    public Planner planner(DemandPanel panel) {
        LocalDate today = asOf == null ? panel.nextDay() : asOf;
        requireDayOfPlan(today, panel.nextDay());
        return new Planner(rules, panel.axis(), today);
    }

    /** Refuses a day that is before {@code nextDay}, the first after the demand, or long after it. */
    public static void requireDayOfPlan(LocalDate day, LocalDate nextDay) {
        LocalDate latest = nextDay.plusDays(MOST_DAYS_AFTER_HISTORY);
        if (day.isBefore(nextDay) || day.isAfter(latest)) {
            throw new BadInputException(
                    "A plan cannot be made on " + day + " from demand up to " + nextDay.minusDays(1) + ".",
                    "Give --as-of a date from " + nextDay + " to " + latest + ".");
        }
    }

    /** When another period ended over a week ago, the demand may be an old export. */
    private void noteOldDemand(Study study) {
        TimeAxis axis = study.panel().axis();
        LocalDate nextDay = study.panel().nextDay();
        if (asOf != null && axis.lastDayOf(axis.periodOf(nextDay)).plusWeeks(1).isBefore(asOf)) {
            study.notes()
                    .add("No demand is known for the " + Notes.count(ChronoUnit.DAYS.between(nextDay, asOf), "day")
                            + " before the plan.");
        }
    }
}
