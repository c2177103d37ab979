package dev.almanac.application.demand;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Workdays;
import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a table of demand. What is null or empty is read from the table.
 *
 * @param weekStart the first day of the weeks that days are summed into
 * @param weekEnding whether a weekly date names the last day of its week
 */
public record DemandOptions(
        @Nullable String dateColumn,
        @Nullable String quantityColumn,
        List<String> keyColumns,
        @Nullable Grain period,
        Workdays workdays,
        @Nullable DayOfWeek weekStart,
        boolean weekEnding) {

    public static final DemandOptions DEFAULTS =
            new DemandOptions(null, null, List.of(), null, Workdays.EVERY_DAY, null, false);

    public DemandOptions {
        keyColumns = List.copyOf(keyColumns);
    }
}
