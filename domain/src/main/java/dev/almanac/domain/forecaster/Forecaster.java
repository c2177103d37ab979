package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.forecast.eventar.EventAr;
import dev.almanac.domain.forecast.yardstick.MovingAverage;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.spike.Spike;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a method on any series, around its closures, and on a borrowed history if it is new. What the method cannot
 * take, or fails on, gets a moving average under that name.
 */
public final class Forecaster {
    private static final ForecastMethod FALLBACK = MovingAverage.TYPE.create(Settings.NONE);

    /** An assumption: no errors of the past tell how far a start level, or another item's, is from a new item's own. */
    private static final double NEW_ITEM_DOUBT = 0.25;

    /** How the objection starts when a method has failed on a series. */
    public static final String NOT_FITTED = "could not be fitted by ";

    private final String name;
    private final ForecastMethod method;
    private final Settings settings;

    /** The name is the one that the user asked for, which for {@code auto} is not the method's own. */
    public Forecaster(String name, ForecastMethod method) {
        this(name, method, Settings.NONE);
    }

    /** The settings are those that the method was made with. Saved models hold only under the same ones. */
    Forecaster(String name, ForecastMethod method, Settings settings) {
        this.name = name;
        this.method = method;
        this.settings = settings;
    }

    public String name() {
        return name;
    }

    /** Its method's. */
    public int version() {
        return method.version();
    }

    /** Whether safety rules may lift its forecasts. They hold for the fallback too. */
    public boolean hasSafetyRules() {
        return SafetyRules.of(method).isPresent();
    }

    /** The spikes that event-ar works with, or the standard analyser's under any other method. A closure is none. */
    public List<Spike> spikesIn(DemandHistory history, DemandCalendar calendar) {
        return EventAr.analyser(settings)
                .analyse(ClosingMethod.ifOpen(history, calendar), calendar)
                .spikes();
    }

    /** What its method makes use of in periods of this length. */
    public Set<Input> reads(Grain grain) {
        return method.reads(grain);
    }

    /** Why this history would fall back, if that is plain before any fitting. */
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return new ClosingMethod(method).objectionTo(history, calendar);
    }

    /** The forecaster with what its method learns from all series together. */
    public Forecaster afterSeeing(Sweep series) {
        return new Forecaster(name, method.afterSeeing(new OpenSweep(series)), settings);
    }

    /** What {@link #afterSeeing} has learnt from series on this axis, as bytes. */
    public byte[] lessons(TimeAxis axis) {
        StateWriter lessons = new StateWriter();
        method.saveLessons(lessons);
        return new StateTag(name, method, settings).seal(lessons.toBytes(), axis);
    }

    /** The forecaster that saved these lessons, unless they are damaged or the method, its version, its settings or the axis differ. */
    public Optional<Forecaster> withLessons(byte[] saved, TimeAxis axis) {
        return new StateTag(name, method, settings)
                .open(saved, axis)
                .map(lessons -> new Forecaster(name, method.withLessons(new StateReader(lessons)), settings));
    }

    /** Forecasts a series of which nothing else is known. */
    public SeriesForecast forecast(DemandHistory history, DemandCalendar calendar, int horizon) {
        return forecast(Subject.alone(history, calendar), horizon, FitLog.NONE);
    }

    /** Fits the series' history and forecasts the {@code horizon} periods after it. */
    public SeriesForecast forecast(Subject series, int horizon, FitLog log) {
        Lesson lesson = Lesson.of(series);
        String objection;
        try {
            objection = objectionTo(series, lesson).orElse(null);
            if (objection == null) {
                return forecast(method, series, lesson, horizon, log, null);
            }
        } catch (RuntimeException failure) {
            // One series among thousands must not stop the rest, whatever went wrong in its arithmetic.
            objection = NOT_FITTED + method.name() + " (" + failure.getMessage() + ")";
        }
        ForecastMethod fallback =
                SafetyRules.of(method).map(rules -> rules.over(FALLBACK)).orElse(FALLBACK);
        return forecast(fallback, series, lesson, horizon, log, objection);
    }

    /**
     * Moves an earlier forecast's model forward to the end of the history, with its parameters as they are. A series
     * that had fallen back is fitted afresh, since the method may take it by now.
     */
    public SeriesForecast advance(SeriesForecast earlier, Subject series, int horizon) {
        return earlier.objection() == null
                ? advance(earlier.model(), series, horizon)
                : forecast(series, horizon, FitLog.NONE);
    }

    /** The same for a restored model. One that stands outside the history, or has seen none of it yet, is fitted afresh. */
    public SeriesForecast advance(FittedModel earlier, Subject series, int horizon) {
        DemandHistory history = series.history();
        DemandCalendar calendar = series.calendar();
        boolean wasNew = earlier.nextPeriod() == history.firstPeriod()
                && (series.like() != null || (history.isEmpty() && series.startLevel() != null));
        if (wasNew || earlier.nextPeriod() < history.firstPeriod() || earlier.nextPeriod() > history.endPeriod()) {
            return forecast(series, horizon, FitLog.NONE);
        }
        try {
            FittedModel model = earlier;
            while (model.nextPeriod() < history.endPeriod()) {
                model = model.update(history.at(model.nextPeriod()), calendar);
            }
            return new SeriesForecast(model, model.forecast(horizon, calendar), null);
        } catch (ArithmeticException diverged) {
            return forecast(series, horizon, FitLog.NONE);
        }
    }

    /** The model of one of this forecaster's forecasts, as bytes. Nothing for a fallback, which is always fitted afresh. */
    public Optional<byte[]> save(SeriesForecast forecast, DemandCalendar calendar) {
        if (forecast.objection() != null) {
            return Optional.empty();
        }
        StateWriter state = new StateWriter();
        forecast.model().save(state);
        return Optional.of(new StateTag(name, method, settings).seal(state.toBytes(), calendar.axis()));
    }

    /**
     * The model that was saved, unless the bytes are damaged or the method, its version, its settings or the time axis
     * differ. It cannot know whether the demand, holidays or drivers that it learnt from have changed since.
     */
    public Optional<FittedModel> restore(byte[] saved, DemandCalendar calendar) {
        return new StateTag(name, method, settings)
                .open(saved, calendar.axis())
                .map(StateReader::new)
                .map(state -> SoldInLots.restore(new ClosingMethod(method).restore(state, calendar), state));
    }

    private Optional<String> objectionTo(Subject series, Lesson lesson) {
        if (lesson.history().isEmpty()
                && series.startLevel() != null
                && !reads(series.calendar().axis().grain()).contains(Input.START_LEVEL)) {
            return Optional.of("has only a start level, which " + method.name() + " cannot use");
        }
        return objectionTo(lesson.history(), lesson.calendar())
                .map(objection ->
                        lesson.borrowed() ? "is like " + lesson.teacher().key() + ", which " + objection : objection);
    }

    private static SeriesForecast forecast(
            ForecastMethod method, Subject series, Lesson lesson, int horizon, FitLog log, @Nullable String objection) {
        FittedModel fitted = new ClosingMethod(method)
                .forSeries(series)
                .fit(lesson.history(), lesson.calendar(), lesson.borrowed() ? FitLog.NONE : log);
        FittedModel model = SoldInLots.of(fitted, lesson.teacher().history(), lesson.calendar());
        boolean stoodIn = !lesson.history().isEmpty() && !model.method().equals(method.name());
        Forecast forecast = model.forecast(horizon, series.calendar());
        return new SeriesForecast(
                model,
                series.history().isEmpty() ? forecast.guessed(NEW_ITEM_DOUBT) : forecast,
                stoodIn ? "has too little history for " + method.name() : objection);
    }
}
