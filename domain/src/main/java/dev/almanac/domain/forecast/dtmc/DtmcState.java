package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.control.TrackingSignal;
import dev.almanac.domain.forecast.ErrorVariance;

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
}
