package dev.almanac.application.runs;

import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Run;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What an exception of a run is about. */
public enum AlertKind {
    ALARM,
    SPIKE,
    STOCKOUT,
    EXCESS,
    EXPIRING,
    OVERDUE,
    STALE_DEMAND,
    STALE_STOCK,
    FAILED;

    Alert of(Run run, SeriesKey key, @Nullable LocalDate date, double cost, String message) {
        return new Alert(
                run.dataset(),
                run.number(),
                key,
                toString(),
                date,
                Amounts.of(cost).doubleValue(),
                message);
    }

    @Override
    public String toString() {
        return Spelling.wordFor(this);
    }
}
