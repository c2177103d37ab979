package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;
import java.util.Set;

/** Exponential smoothing with a damped trend and any number of calendar effects (Godfrey and Powell 2000). */
public final class Dtmc implements ForecastMethod {
    static final String NAME = "dtmc";

    public static final MethodType TYPE = new MethodType(
            NAME,
            "Smoothing with a damped trend, weekdays, parts of the month, months and holidays",
            DtmcSettings.ALL,
            DtmcSettings::method);

    /** With fewer errors than this, the search would choose three constants by noise. */
    private static final int LEAST_HISTORY = 4;

    private final DtmcOptions options;
    private final CubeSearch<UpdateRule> search;
    private final int passes;
    private final double startLevel;

    Dtmc(DtmcOptions options, CubeSearch<UpdateRule> search, int passes, double startLevel) {
        this.options = options;
        this.search = search;
        this.passes = passes;
        this.startLevel = startLevel;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Input> reads(Grain grain) {
        return grain == Grain.DAY || grain == Grain.WEEK
                ? Set.of(Input.ON_OFF_DRIVERS, Input.START_LEVEL)
                : Set.of(Input.START_LEVEL);
    }

    @Override
    public ForecastMethod forSeries(Subject series) {
        return series.startLevel() == null ? this : new Dtmc(options, search, passes, series.startLevel());
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return history.isEmpty() ? Optional.empty() : objectionIfShorter(LEAST_HISTORY, history, calendar);
    }

    /** Without any history, the model starts at the start level, or at its first sale, and learns from updates. */
    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        if (history.isEmpty()) {
            return new DtmcModel(
                    options,
                    search.middle(),
                    history.endPeriod(),
                    DtmcState.at(startLevel, CalendarEffects.Coefficients.NONE));
        }
        DtmcState start = firstGuess(history, calendar);
        UpdateRule rule = search.minimise(
                candidate -> backcast(candidate, start, history, calendar).forward(history, FitLog.NONE));
        DtmcFilter filter = backcast(rule, start, history, calendar);
        filter.forward(history, log);
        return new DtmcModel(options, rule, history.endPeriod(), filter.state());
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return new DtmcModel(
                options, search.candidateAt().apply(saved.numbers()), saved.whole(), DtmcState.restore(saved));
    }

    /** The passes of the paper's section 3.2, all but the last forward one. */
    private DtmcFilter backcast(UpdateRule rule, DtmcState start, DemandHistory history, DemandCalendar calendar) {
        DtmcFilter filter = new DtmcFilter(options, rule, start, calendar);
        filter.forwardWithoutCalendar(history);
        filter.backward(history);
        for (int pass = 1; pass < passes; pass++) {
            filter.forward(history, FitLog.NONE);
            filter.backward(history);
        }
        return filter;
    }

    private DtmcState firstGuess(DemandHistory history, DemandCalendar calendar) {
        double baseline = history.known()
                .filter(demand -> demand > 0 || options.learnsZeros())
                .limit(Math.max(LEAST_HISTORY, calendar.axis().seasonLength()))
                .average()
                .orElseThrow();
        boolean weekdaysMayClose =
                options.learnsZeros() && options.classesOn(calendar.axis()).contains(AttributeClass.DAY);
        return DtmcState.at(
                baseline,
                weekdaysMayClose ? ClosedWeekdays.startFor(history, calendar) : CalendarEffects.Coefficients.NONE);
    }
}
