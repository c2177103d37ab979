package dev.almanac.domain.forecast;

import dev.almanac.domain.calendar.DemandCalendar;
import java.util.Arrays;

/** What a method has learnt about one series: a small, immutable state that needs no history to go on. */
public interface FittedModel {
    /** The name of the method that really made this model. */
    String method();

    /** The first period that the model has not seen. */
    int nextPeriod();

    /** The model after {@link #nextPeriod()} had this demand, which may be unknown. No parameter is searched anew. */
    FittedModel update(double demand, DemandCalendar calendar);

    /** The coming {@code horizon} periods, which the calendar must hold. */
    Forecast forecast(int horizon, DemandCalendar calendar);

    ModelSummary summary(DemandCalendar calendar);

    /** The product of the model's calendar and driver factors in a past or coming period; 1 if it has none. */
    default double factorIn(int period, DemandCalendar calendar) {
        return 1;
    }

    /** The same for a run of periods, which some models work out more quickly at once. */
    default double[] factorsIn(int firstPeriod, int count, DemandCalendar calendar) {
        double[] factors = new double[count];
        Arrays.setAll(factors, step -> factorIn(firstPeriod + step, calendar));
        return factors;
    }

    /** A coming period's expected demand as a level times named factors, before any safety rule. */
    default Breakdown breakdown(int period, DemandCalendar calendar) {
        double factor = factorIn(period, calendar);
        double mean =
                forecast(period - nextPeriod() + 1, calendar).withoutLifts().meanIn(period);
        return factor > 0 ? Breakdown.of(mean / factor).times("calendar", factor) : Breakdown.of(mean);
    }

    /** Writes what was learnt, for {@link ForecastMethod#restore}. Settings are the method's, and are left out. */
    void save(StateWriter out);
}
