package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;

/** What the variants that a user insists on ask of a history. */
record Needs(int periods, boolean season, boolean positiveDemand) {
    static boolean hasZeros(DemandHistory history) {
        return history.known().anyMatch(demand -> demand == 0);
    }

    Optional<String> objectionOf(ForecastMethod method, DemandHistory history, DemandCalendar calendar) {
        if (positiveDemand && hasZeros(history)) {
            return Optional.of("has periods without demand, but a multiplicative " + method.name()
                    + " needs some in every period");
        }
        int forSeason = season ? Decomposition.CYCLES_NEEDED * calendar.axis().seasonLength() : 0;
        return method.objectionIfShorter(Math.max(periods, forSeason), history, calendar);
    }
}
