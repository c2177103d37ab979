package dev.almanac.application.drivers;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.WholeTable;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Use case: read a table of promotions, prices, events and closures. */
public final class DriverImport {
    private static final int MOST_ROWS = 20_000_000;
    private static final int MOST_NAMES = 1000;

    private static final String COLUMNS = "Drivers need the columns name, from, to and value.";

    private final WholeTable table;
    private final PatternColumns keys;
    private final Column name;
    private final Column from;
    private final Column to;
    private final Column value;
    private final Map<SeriesKey, SortedMap<String, Ranges>> ranges = new HashMap<>();

    // Millions of rows share a few names and dates.
    private final Map<String, String> names = new HashMap<>();
    private final Map<LocalDate, LocalDate> dates = new HashMap<>();

    private DriverImport(RowSource rows, Header header, List<String> keyColumns) {
        for (String column : keyColumns) {
            if (Stream.of("name", "from", "to", "value").anyMatch(column::equalsIgnoreCase)) {
                throw header.refusal(
                        BadInputException.quote(column) + " is a column of drivers and a key column of the demand.",
                        "Rename it in the demand.");
            }
        }
        table = new WholeTable(rows);
        keys = new PatternColumns(header, keyColumns);
        name = header.require("name", COLUMNS);
        from = header.require("from", COLUMNS);
        to = header.require("to", COLUMNS);
        value = header.require("value", COLUMNS);
    }

    /**
     * Each pattern's ranges by name and date, the same for any order of the rows.
     *
     * @param keyColumns those of the demand, of which the table may have any
     */
    public static KeyPatterns<Driver> read(RowSource rows, List<String> keyColumns, Notes notes) {
        Header header = new Header(rows);
        DriverImport reading = new DriverImport(rows, header, keyColumns);
        reading.table.read(MOST_ROWS, reading::readRow);
        header.noteOthers(notes);
        Map<SeriesKey, List<Driver>> byPattern = new HashMap<>();
        reading.ranges.forEach((pattern, byName) -> byPattern.put(
                pattern, byName.values().stream().flatMap(Ranges::stream).toList()));
        return new KeyPatterns<>(byPattern);
    }

    private void readRow() {
        String driver = name();
        LocalDate first = day(from);
        LocalDate last = lastDay();
        if (last.isBefore(first)) {
            throw to.refusal(
                    "the range ends on " + last + ", before it starts on " + first + ".", "Swap or correct the dates.");
        }
        double amount = valueOf(driver);
        Driver range = new Driver(
                names.computeIfAbsent(driver, Function.identity()),
                dates.computeIfAbsent(first, Function.identity()),
                dates.computeIfAbsent(last, Function.identity()),
                amount);
        if (names.size() > MOST_NAMES) {
            table.refuse(
                    "there are more than " + Notes.count(MOST_NAMES, "name") + " of drivers.",
                    "Give drivers of one kind one name, such as promo, so that each teaches the next.");
            return;
        }
        SeriesKey pattern = keys.pattern();
        ranges.computeIfAbsent(pattern, unused -> new TreeMap<>())
                .computeIfAbsent(range.name(), unused -> new Ranges())
                .add(range)
                .ifPresent(other -> table.refuse(
                        BadInputException.quote(driver) + " of " + KeyPatterns.describe(pattern) + " is "
                                + describe(range) + ", but other rows make it " + describe(other) + ".",
                        "Give each day one value: both dates of a range are included."));
    }

    private String name() {
        if (name.isEmpty()) {
            throw name.refusal("the cell is empty.", "Name the driver, such as promo, price or closed.");
        }
        String given = name.text();
        return given.equalsIgnoreCase(Driver.PRICE)
                ? Driver.PRICE
                : given.equalsIgnoreCase(Driver.CLOSED) ? Driver.CLOSED : given;
    }

    private static LocalDate day(Column column) {
        if (column.isEmpty()) {
            throw column.refusal("the cell is empty.", "Give both dates; for a single day, the same one twice.");
        }
        return column.date();
    }

    /** A range that runs to a week, month or quarter includes all of it. */
    private LocalDate lastDay() {
        LocalDate day = day(to);
        return switch (to.dateStyle().grain()) {
            case DAY -> day;
            case WEEK -> day.plusDays(6);
            case MONTH -> day.plusMonths(1).minusDays(1);
            case QUARTER -> day.plusMonths(3).minusDays(1);
        };
    }

    private double valueOf(String driver) {
        if (value.isEmpty()) {
            if (driver.equals(Driver.PRICE)) {
                throw value.refusal("the price is missing.", "Fill it in, or remove the row.");
            }
            return 1;
        }
        double amount = value.decimal().doubleValue();
        if (driver.equals(Driver.PRICE) && amount <= 0) {
            throw value.refusal(
                    "a price cannot be " + value.cell() + ".",
                    "Give a price above 0, or remove the row to keep the last one.");
        }
        if (driver.equals(Driver.CLOSED) && amount != 0 && amount != 1) {
            throw value.refusal(
                    "closed cannot be " + value.cell() + ".",
                    "Give 1 for closed or 0 for open. For short hours, use a driver of another name.");
        }
        return amount;
    }

    private static String describe(Driver range) {
        return BigDecimal.valueOf(range.value()).stripTrailingZeros().toPlainString() + " from " + range.from() + " to "
                + range.to();
    }
}
