package dev.almanac.bootstrap.cli;

import dev.almanac.application.demand.DemandOptions;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Workdays;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which columns of a demand file hold what, and into which periods its rows are summed. */
final class LayoutArguments {
    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "day, week, month or quarter (default: read from the dates).")
    private @Nullable Grain period;

    @Option(
            names = "--workdays",
            paramLabel = "DAYS",
            description = "The weekdays with demand, such as mon-fri (default: all).")
    private Workdays workdays = Workdays.EVERY_DAY;

    @Option(
            names = "--week-start",
            paramLabel = "DAY",
            description = "First day of the weeks that days are summed into (default: mon).")
    private @Nullable DayOfWeek weekStart;

    @Option(names = "--week-ending", description = "A weekly date names its week's last day, not its first.")
    private boolean weekEnding;

    @Option(names = "--date-column", paramLabel = "NAME", description = "The column of dates, if that is unclear.")
    private @Nullable String dateColumn;

    @Option(names = "--quantity-column", paramLabel = "NAME", description = "The column of demand, if that is unclear.")
    private @Nullable String quantityColumn;

    @Option(
            names = "--keys",
            paramLabel = "NAME",
            split = ",",
            description = "The columns that name a series, or none, if that is unclear.")
    private List<String> keyColumns = new ArrayList<>();

    DemandOptions options() {
        return new DemandOptions(dateColumn, quantityColumn, keyColumns, period, workdays, weekStart, weekEnding);
    }
}
