package dev.almanac.application.history;

import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.demand.ReceivedDemand;
import dev.almanac.application.demand.Timeline;
import dev.almanac.application.table.KeyNames;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles what the rows of an upload stand for, and refuses one that does not fit what is stored. */
final class UploadFit {
    private UploadFit() {}

    /** The layout that a first upload fixes, before any of its rows is in it. */
    static Layout first(ReceivedDemand demand, @Nullable Grain stated, DatasetSettings settings) {
        DemandOptions options = settings.demandOptions();
        List<LocalDate> dates = demand.dates();
        if (stated != null && stated.compareTo(settings.period()) > 0) {
            throw new BadInputException(
                    "rows by " + stated + " cannot be cut into shorter periods.",
                    "Give a --grain of at most a " + settings.period() + ".");
        }
        TimeAxis sent = (stated == null || demand.namedGrain().isPresent()
                        ? demand.timeline(options)
                        : Timeline.ofRows(dates, stated, options))
                .rowAxis();
        LocalDate first = sent.grain() == Grain.DAY ? dates.get(0) : sent.dateOf(sent.periodOf(dates.get(0)));
        List<String> keys = demand.keyColumns();
        keys.forEach(StoredText::check);
        int location = KeyNames.find(settings.locationColumn().orElse("location"), keys, ReadOptions.DEFAULTS)
                .orElse(Layout.NO_LOCATION);
        if (location == Layout.NO_LOCATION && settings.locationColumn().isPresent()) {
            throw new BadInputException(
                    "the data set's locationColumn is not a key column.",
                    Spelling.chooseFrom(settings.locationColumn().get(), keys));
        }
        return new Layout(0, keys, location, sent.grain(), List.of(first), 0, LocalDate.EPOCH.withYear(1900), 0);
    }

    /**
     * Where a table has just the stored key columns, a date and a quantity, nothing is left to guess. One night's rows
     * may look very different from a whole history.
     */
    static DemandOptions options(List<String> header, Layout layout, DatasetSettings settings) {
        DemandOptions given = settings.demandOptions();
        List<String> keys = layout.keyColumns();
        return header.size() == keys.size() + 2
                        && header.containsAll(keys)
                        && given.keyColumns().isEmpty()
                ? new DemandOptions(
                        given.dateColumn(),
                        given.quantityColumn(),
                        keys,
                        given.period(),
                        given.workdays(),
                        given.weekStart(),
                        given.weekEnding())
                : given;
    }

    static void require(List<LocalDate> dates, @Nullable Grain stated, Layout layout) {
        String stored = "the data set's rows are by " + layout.grain();
        if (stated != null && stated != layout.grain()) {
            throw new BadInputException(
                    stored + ", not by " + stated + ".", "Send rows like the first ones, or use another data set.");
        }
        TimeAxis rows = layout.rowAxis();
        boolean namesItsRow = layout.grain() != Grain.MONTH && layout.grain() != Grain.QUARTER;
        for (LocalDate date : dates) {
            int row = rows.periodOf(date);
            boolean fits = date.equals(rows.dateOf(row))
                    || (!namesItsRow && (date.equals(rows.lastDayOf(row)) || sharesDayOfMonth(dates, layout.grain())));
            if (!fits) {
                throw new BadInputException(
                        stored + ", dated like " + rows.dateOf(row) + ", but one is dated " + date + ".",
                        "Send rows like the first ones, or use another data set.");
            }
        }
        Grain spacing = Timeline.spacingOf(dates);
        if (stated == null
                && layout.revision() > 0
                && spacing.compareTo(layout.grain()) > 0
                && hasNeighbours(dates, spacing)) {
            throw new BadInputException(
                    stored + ", but these are a " + spacing + " apart.",
                    "If each row is one " + layout.grain() + "'s demand all the same, give --grain " + layout.grain()
                            + ".");
        }
    }

    /** For each stored key column, its place among the upload's. */
    static int[] keyOrder(List<String> sent, Layout layout) {
        return KeyNames.order(layout.keyColumns(), sent, ReadOptions.DEFAULTS)
                .orElseThrow(() -> new BadInputException(
                        "the key columns are "
                                + BadInputException.printable(sent + ", but the data set's are " + layout.keyColumns())
                                + ".",
                        "Send the same ones, or name them with the setting keys."));
    }

    /** Months may also be dated by their 15th, say. A lone date of that kind is more likely a day's. */
    private static boolean sharesDayOfMonth(List<LocalDate> dates, Grain grain) {
        return dates.size() > 1 && Timeline.spacingOf(dates).compareTo(grain) >= 0;
    }

    /** Corrections of two far Mondays are not weeks; two Mondays in a row may well be. */
    private static boolean hasNeighbours(List<LocalDate> dates, Grain spacing) {
        TimeAxis axis = Layout.rowAxis(spacing, dates.get(0));
        return IntStream.range(1, dates.size())
                .anyMatch(i -> axis.periodOf(dates.get(i)) == axis.periodOf(dates.get(i - 1)) + 1);
    }
}
