package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.forecast.yardstick.MovingAverage;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a method on any history. What the method cannot take, or fails on, gets a moving average under that name. */
public final class Forecaster {
    private static final ForecastMethod FALLBACK = MovingAverage.TYPE.create(Settings.NONE);

    public static final String FALLBACK_NAME = FALLBACK.name();

    private final String name;
    private final ForecastMethod method;

    /** The name is the one that the user asked for, which for {@code auto} is not the method's own. */
    public Forecaster(String name, ForecastMethod method) {
        this.name = name;
        this.method = method;
    }

    public String name() {
        return name;
    }

    /** Why this history would fall back, if that is plain before any fitting. */
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return method.objectionTo(history, calendar);
    }

    /** The forecaster with what its method learns from all series together. */
    public Forecaster afterSeeing(Sweep series) {
        return new Forecaster(name, method.afterSeeing(series));
    }

    /** Forecasts a series of which nothing else is known. */
    public SeriesForecast forecast(DemandHistory history, DemandCalendar calendar, int horizon) {
        return forecast(Subject.alone(history, calendar), horizon, FitLog.NONE);
    }

    /** Fits the series' history and forecasts the {@code horizon} periods after it. */
    public SeriesForecast forecast(Subject series, int horizon, FitLog log) {
        String objection;
        try {
            objection = method.objectionTo(series.history(), series.calendar()).orElse(null);
            if (objection == null) {
                return forecast(method.forSeries(series), series, horizon, log, null);
            }
        } catch (RuntimeException failure) {
            // One series among thousands must not stop the rest, whatever went wrong in its arithmetic.
            objection = "could not be fitted by " + method.name() + " (" + failure.getMessage() + ")";
        }
        return forecast(FALLBACK, series, horizon, log, objection);
    }

    /**
     * Moves an earlier forecast's model forward to the end of the history, with its parameters as they are. A series
     * that had fallen back is fitted afresh, since the method may take it by now.
     */
    public SeriesForecast advance(SeriesForecast earlier, Subject series, int horizon) {
        DemandHistory history = series.history();
        DemandCalendar calendar = series.calendar();
        if (earlier.objection() != null) {
            return forecast(series, horizon, FitLog.NONE);
        }
        try {
            FittedModel model = earlier.model();
            while (model.nextPeriod() < history.endPeriod()) {
                model = model.update(history.at(model.nextPeriod()), calendar);
            }
            return new SeriesForecast(model, model.forecast(horizon, calendar), null);
        } catch (ArithmeticException diverged) {
            return forecast(series, horizon, FitLog.NONE);
        }
    }

    private static SeriesForecast forecast(
            ForecastMethod method, Subject series, int horizon, FitLog log, @Nullable String objection) {
        FittedModel model = SoldInLots.of(method.fit(series.history(), series.calendar(), log), series.history());
        return new SeriesForecast(model, model.forecast(horizon, series.calendar()), objection);
    }
}
