package dev.almanac.domain.forecast.winters;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.BoxSearch;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;

/** Triple exponential smoothing with multiplicative seasons. */
public final class Winters implements ForecastMethod {
    static final String NAME = "winters";

    public static final MethodType TYPE = new MethodType(
            NAME,
            "Smoothing with a linear trend and one cycle of multiplicative seasons",
            WintersSettings.ALL,
            WintersSettings::method);

    private final BoxSearch search;
    private final Optional<Integer> seasonLength;
    private final Optional<WintersState> givenStart;

    Winters(BoxSearch search, Optional<Integer> seasonLength, Optional<WintersState> givenStart) {
        this.search = search;
        this.seasonLength = seasonLength;
        this.givenStart = givenStart;
    }

    @Override
    public String name() {
        return NAME;
    }

    /** With the start and all constants given there is nothing to estimate, and one period will do. */
    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        boolean allGiven = givenStart.isPresent() && search.freeCount() == 0;
        return objectionIfShorter(allGiven ? 1 : 2 * cycleOn(calendar), history, calendar);
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        WintersState start = givenStart.orElseGet(() -> TwoCycleStart.of(history.toArray(), cycleOn(calendar)));
        Constants constants = Constants.at(
                search.minimise(point -> new WintersFilter(Constants.at(point), start).pass(history, FitLog.NONE)));
        WintersFilter filter = new WintersFilter(constants, start);
        filter.pass(history, log);
        return new WintersModel(constants, history.endPeriod(), filter.state());
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return WintersModel.restore(saved);
    }

    private int cycleOn(DemandCalendar calendar) {
        return givenStart
                .map(WintersState::cycle)
                .or(() -> seasonLength)
                .orElse(calendar.axis().seasonLength());
    }
}
