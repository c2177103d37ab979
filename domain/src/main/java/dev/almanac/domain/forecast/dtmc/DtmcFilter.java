package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.control.TrackingSignal;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.series.DemandHistory;

/** Takes a model through periods, one at a time and in either direction. Fits and updates both run through it. */
final class DtmcFilter {
    /** Below this factor, an error says ever less about the level, where e/I would make it say ever more. */
    static final double LOW_FACTOR = 0.2;

    /** How far an event may be thought to move demand, relative to the level. Noisier series learn events slower. */
    private static final double EVENT_EFFECT = 0.3;

    private static final double SALE_SMOOTHING = 0.1;

    private final DtmcOptions options;
    private final UpdateRule rule;
    private final Level level;
    private final CalendarEffects effects;
    private final TrackingSignal signal;
    private double noise;
    private int errors;
    private double typicalSale;
    private int lessons;
    private boolean usesCalendar = true;

    DtmcFilter(DtmcOptions options, UpdateRule rule, DtmcState state, DemandCalendar calendar) {
        this.options = options;
        this.rule = rule;
        level = new Level(state.baseline(), state.trend());
        effects = new CalendarEffects(options, calendar, state.coefficients());
        signal = new TrackingSignal(options.chart(), state.signal());
        noise = state.noise().value();
        errors = state.noise().count();
        typicalSale = state.typicalSale();
        lessons = state.lessons();
    }

    DtmcState state() {
        return new DtmcState(
                level.baseline,
                level.trend,
                effects.coefficients(),
                signal.state(),
                new ErrorVariance(noise, errors),
                typicalSale,
                lessons);
    }

    /** The first pass of a start: baseline, trend and control chart only. */
    void forwardWithoutCalendar(DemandHistory history) {
        usesCalendar = false;
        forward(history, FitLog.NONE);
        usesCalendar = true;
        lessons = 0;
    }

    /** Returns the sum of squared one-step errors. */
    double forward(DemandHistory history, FitLog log) {
        errors = 0;
        double squaredErrors = 0;
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            boolean wasInAlarm = signal.inAlarm();
            double demand = history.at(period);
            double forecast = observe(period, demand);
            squaredErrors += teaches(demand) ? (demand - forecast) * (demand - forecast) : 0;
            log.oneStep(period, forecast);
            if (signal.inAlarm() && !wasInAlarm) {
                log.alarm(period, signal.value());
            }
        }
        return squaredErrors;
    }

    /** Backcasts. What rises forward in time falls backward, so the trend changes sign at both ends. */
    void backward(DemandHistory history) {
        level.turn(rule.phi());
        for (int period = history.endPeriod() - 1; period >= history.firstPeriod(); period--) {
            observe(period, history.at(period));
        }
        level.turn(rule.phi());
    }

    /** Learns from a period, and returns what had been forecast for it. */
    double observe(int period, double demand) {
        double factor = usesCalendar ? effects.factor(period) : effects.isClosed(period) ? 0 : 1;
        double expected = level.expected(rule.phi());
        double forecast = expected * factor;
        if (!teaches(demand) || (forecast == 0 && demand == 0)) {
            level.drift(rule.phi());
        } else if (effects.isClosed(period)) {
            reopen(period);
        } else if (expected == 0) {
            wake(demand, factor);
        } else if (usesCalendar && options.holidaysLearnAlone() && effects.eventsIn(period) > 0) {
            learnEvents(period, demand / forecast - 1);
        } else {
            learn(period, demand, forecast, factor);
        }
        if (demand == 0 && options.learnsZeros() && level.baseline <= options.dormantBelow() * typicalSale) {
            level.baseline = 0;
            level.trend = 0;
        }
        return forecast;
    }

    private boolean teaches(double demand) {
        return demand > 0 || (demand == 0 && options.learnsZeros());
    }

    private void learn(int period, double demand, double forecast, double factor) {
        double error = demand - forecast;
        double levelError = withoutCalendar(error, factor);
        if (signal.inAlarm()) {
            // The baseline catches up. Trend and calendar are held, so that they do not take a shift for their own.
            level.baseline = level.expected(rule.phi()) + SmoothingRule.gainOf(options.alarmAlpha()) * levelError;
        } else if (usesCalendar) {
            effects.moveAll(
                    period, rule.learn(level, levelError, effects.classCount() + effects.eventsIn(period), lessons++));
        } else {
            rule.learn(level, levelError, 0, lessons++);
        }
        signal.observe(error);
        noteError(error, factor);
        if (demand > 0) {
            typicalSale += SALE_SMOOTHING * (withoutCalendar(demand, factor) - typicalSale);
        }
    }

    /** An event comes once a year, so it learns fast; and what it did to demand says nothing about other days. */
    private void learnEvents(int period, double relativeError) {
        level.drift(rule.phi());
        double relativeNoise = noise / (level.baseline * level.baseline * effects.ordinaryFactor(period));
        double rate = options.holidayRate() / (1 + relativeNoise / (EVENT_EFFECT * EVENT_EFFECT));
        effects.moveEvents(period, Math.log1p(rate * relativeError) / effects.eventsIn(period));
    }

    /** A first sale is all that is known of a new series. One that was dormant may be a stray, and is smoothed. */
    private void wake(double demand, double factor) {
        double sale = withoutCalendar(demand, factor);
        level.trend = 0;
        if (typicalSale == 0) {
            level.baseline = sale;
            typicalSale = sale;
        } else {
            level.baseline = rule.baselineGain(effects.classCount(), lessons) * sale;
            signal.observe(demand);
            noteError(demand, factor);
        }
    }

    /** One sale does not make a full trading day, so the weekday starts low and learns from there. */
    private void reopen(int period) {
        double scale = effects.reopen(period, LOW_FACTOR);
        level.drift(rule.phi());
        level.baseline *= scale;
        level.trend *= scale;
    }

    /** Busy days have larger errors, with a variance about in step with their factor. */
    private void noteError(double error, double factor) {
        noise = ErrorVariance.next(noise, errors++, error * error / Math.max(factor, LOW_FACTOR));
    }

    private static double withoutCalendar(double amount, double factor) {
        return factor >= LOW_FACTOR ? amount / factor : amount * factor / (LOW_FACTOR * LOW_FACTOR);
    }
}
