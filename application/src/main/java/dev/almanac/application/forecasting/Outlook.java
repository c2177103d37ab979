package dev.almanac.application.forecasting;

import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.Subject;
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

    /** The series with its own holidays and drivers. Its calendar keeps what is worked out from it, so ask once. */
    public Subject subjectOf(Series series) {
        return subjects.of(series);
    }

    /** The periods after the series' history, at most as many as the outlook was made for. */
    public SeriesForecast forecast(Series series, int horizon) {
        return forecast(subjectOf(series), horizon, FitLog.NONE);
    }

    public SeriesForecast forecast(Subject series, int horizon, FitLog log) {
        return forecaster.forecast(series, horizon, log);
    }

    /** Moves an earlier forecast's model forward to the end of this longer history, without fitting it anew. */
    public SeriesForecast advance(SeriesForecast earlier, Subject series, int horizon) {
        return forecaster.advance(earlier, series, horizon);
    }
}
