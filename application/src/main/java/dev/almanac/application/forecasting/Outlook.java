package dev.almanac.application.forecasting;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.series.Series;

/** A method that has learnt what a study's series share, and can now forecast each of them alone, on any thread. */
public final class Outlook {

    private final Forecaster forecaster;
    private final Subjects subjects;

    Outlook(Forecaster forecaster, Subjects subjects) {
        this.forecaster = forecaster;
        this.subjects = subjects;
    }

    /** The series' calendar, with its own holidays and drivers. */
    public DemandCalendar calendarOf(Series series) {
        return subjects.calendarOf(series.key());
    }

    /** The periods after the series' history, at most as many as the outlook was made for. */
    public SeriesForecast forecast(Series series, int horizon) {
        return forecast(series, horizon, FitLog.NONE);
    }

    public SeriesForecast forecast(Series series, int horizon, FitLog log) {
        return forecaster.forecast(subjects.of(series), horizon, log);
    }

    /** Moves a {@linkplain Forecaster#restore restored} model forward to the end of the series' history. */
    public SeriesForecast advance(FittedModel restored, Series series, int horizon) {
        return forecaster.advance(restored, subjects.of(series), horizon);
    }

    /** Moves an earlier forecast's model forward to the end of this longer history, without fitting it anew. */
    public SeriesForecast advance(SeriesForecast earlier, Series series, int horizon) {
        return forecaster.advance(earlier, subjects.of(series), horizon);
    }
}
