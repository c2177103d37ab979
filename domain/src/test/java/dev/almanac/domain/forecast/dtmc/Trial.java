package dev.almanac.domain.forecast.dtmc;

import static dev.almanac.domain.testing.Fixtures.history;
import static dev.almanac.domain.testing.Fixtures.means;
import static dev.almanac.domain.testing.Fixtures.updated;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Settings;
import java.util.Map;

/** A model on its calendar, read the way that a user would read it. */
record Trial(FittedModel model, DemandCalendar calendar) {
    /** A model at level 100 that has seen nothing, with the constants that the steps worked by hand use. */
    static Trial byHand(DemandCalendar calendar, String settings) {
        return withoutHistory(calendar, "start-level=100 alpha=0.2 delta=0.25 phi=0.5 " + settings);
    }

    static Trial withoutHistory(DemandCalendar calendar, String settings) {
        return fitted(calendar, settings);
    }

    static Trial fitted(DemandCalendar calendar, String settings, double... demand) {
        return new Trial(dtmc(settings).fit(history(calendar, demand), calendar), calendar);
    }

    /** The settings have spaces between them. */
    static ForecastMethod dtmc(String settings) {
        return Dtmc.TYPE.create(settings.isBlank() ? Settings.NONE : Settings.of(settings.split(" ")));
    }

    Trial after(double... demand) {
        return new Trial(updated(model, calendar, demand), calendar);
    }

    double[] forecasts(int horizon) {
        return means(model.forecast(horizon, calendar));
    }

    double next() {
        return forecasts(1)[0];
    }

    double number(String parameter) {
        return (Double) model.summary(calendar).parameters().get(parameter);
    }

    boolean is(String condition) {
        return (Boolean) model.summary(calendar).parameters().get(condition);
    }

    Map<String, Map<String, Double>> factors() {
        return model.summary(calendar).factors();
    }

    double factor(String kind, String attribute) {
        return factors().get(kind).get(attribute);
    }
}
