package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.EventAttribute;
import dev.almanac.domain.control.TrackingSignal;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import java.util.Arrays;

/**
 * All that an update needs.
 *
 * @param baseline zero while the series is dormant
 * @param noise the variance of one-step errors at a calendar factor of 1
 * @param typicalSale the smoothed size of sales, without calendar effects; zero if there never was one
 * @param lessons how many periods the update rule has learnt from
 */
record DtmcState(
        double baseline,
        double trend,
        CalendarEffects.Coefficients coefficients,
        TrackingSignal.State signal,
        ErrorVariance noise,
        double typicalSale,
        int lessons) {

    static DtmcState at(double baseline, CalendarEffects.Coefficients coefficients) {
        return new DtmcState(baseline, 0, coefficients, TrackingSignal.State.START, ErrorVariance.NONE, baseline, 0);
    }

    void save(StateWriter out) {
        out.number(baseline).number(trend);
        out.map(coefficients.byClass(), (kind, values) -> out.choice(kind)
                .numbers(values.stream().mapToDouble(Double::doubleValue).toArray()));
        out.map(coefficients.byEvent(), (attribute, value) -> out.text(attribute.event())
                .whole(attribute.offset())
                .text(attribute.kindOfDay())
                .number(value));
        out.number(signal.smoothedError())
                .number(signal.scale())
                .whole(signal.errors())
                .flag(signal.alarm());
        noise.save(out);
        out.number(typicalSale).whole(lessons);
    }

    static DtmcState restore(StateReader saved) {
        return new DtmcState(
                saved.number(),
                saved.number(),
                new CalendarEffects.Coefficients(
                        saved.map(
                                () -> saved.choice(AttributeClass.class),
                                () -> Arrays.stream(saved.numbers()).boxed().toList()),
                        saved.map(() -> new EventAttribute(saved.text(), saved.whole(), saved.text()), saved::number)),
                new TrackingSignal.State(saved.number(), saved.number(), saved.whole(), saved.flag()),
                ErrorVariance.restore(saved),
                saved.number(),
                saved.whole());
    }
}
