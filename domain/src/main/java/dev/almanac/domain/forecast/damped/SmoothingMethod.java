package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateReader;

/** A method whose fits are {@link SmoothingModel}s. */
interface SmoothingMethod extends ForecastMethod {
    /** What the method has to say of a fit. The model's summary adds the state. */
    ModelSummary findings(Variant variant, Constants constants);

    default Intervals intervals() {
        return Intervals.STANDARD;
    }

    @Override
    default FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return SmoothingModel.restore(this, saved);
    }
}
