package dev.almanac.application.drivers;

import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.WholeTable;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Use case: read a table of what series are: their groupings, calendars and, for new items, how to start. */
public final class AttributeImport {
    private static final int MOST_ROWS = 5_000_000;
    private static final int MOST_GROUPINGS = 20;

    /** Any year shows whether a region is known. */
    private static final int SOME_YEAR = 2025;

    private final WholeTable table;
    private final List<String> keyColumns;
    private final HolidaySource holidays;
    private final PatternColumns keys;
    private final Optional<Column> calendar;
    private final Optional<Column> like;
    private final Optional<Column> startLevel;
    private final Optional<Column> description;
    private final List<Column> groupings;
    private final Map<SeriesKey, List<Attributes>> byPattern = new HashMap<>();
    private final Map<String, Region> regions = new HashMap<>();

    private AttributeImport(RowSource rows, List<String> keyColumns, HolidaySource holidays) {
        this.table = new WholeTable(rows);
        this.keyColumns = keyColumns;
        this.holidays = holidays;
        Header header = new Header(rows);
        keys = new PatternColumns(header, keyColumns);
        if (keys.allLeftOut()) {
            throw header.refusal(
                    "there is none of the demand's key columns.",
                    "Add any of: " + BadInputException.printable(String.join(", ", keyColumns)) + ".");
        }
        List<Column> others = header.others();
        Function<String, Optional<Column>> find = name -> header.find(name).filter(others::contains);
        calendar = find.apply("calendar");
        like = find.apply("like");
        startLevel = find.apply("start_level");
        description = find.apply("description");
        groupings = header.others();
        if (groupings.size() > MOST_GROUPINGS) {
            throw header.refusal(
                    "there are " + groupings.size() + " groupings, but at most " + MOST_GROUPINGS + " can be used.",
                    "Remove the columns that do not group series.");
        }
    }

    /**
     * One set of attributes for each pattern. Its rows may complete each other, but not disagree.
     *
     * @param keyColumns those of the demand, of which the table needs one at least
     */
    public static KeyPatterns<Attributes> read(
            RowSource rows, List<String> keyColumns, HolidaySource holidays, Notes notes) {
        AttributeImport reading = new AttributeImport(rows, keyColumns, holidays);
        reading.table.read(MOST_ROWS, reading::readRow);
        if (!reading.groupings.isEmpty()) {
            // Any other column is a grouping, so this is where a misspelt one shows.
            notes.add(rows.name() + ": taken as groupings: "
                    + reading.groupings.stream()
                            .map(Column::name)
                            .map(BadInputException::quote)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return new KeyPatterns<>(reading.byPattern);
    }

    private void readRow() {
        SeriesKey pattern = keys.pattern();
        Map<String, String> groups = new HashMap<>();
        groupings.stream()
                .filter(column -> !column.isEmpty())
                .forEach(column -> groups.put(column.name(), column.text()));
        Attributes row = new Attributes(
                groups,
                read(calendar, this::region),
                read(like, column -> like(column, pattern)),
                read(startLevel.filter(column -> !column.isUnknown()), AttributeImport::level),
                read(description, Column::text));
        requireNoTotal(pattern, row);
        Attributes earlier = byPattern.getOrDefault(pattern, List.of(row)).get(0);
        if (!earlier.equals(row)) {
            requireAgreement(pattern, cellsOf(earlier), cellsOf(row));
        }
        byPattern.put(pattern, List.of(earlier.overriddenBy(row)));
    }

    /** The sum of the start levels would otherwise become the largest of the new items. */
    private void requireNoTotal(SeriesKey pattern, Attributes row) {
        if (row.startLevel() != null
                && row.like() == null
                && row.description() == null
                && pattern.values().stream().anyMatch(Header::labelsATotal)) {
            throw startLevel
                    .orElseThrow()
                    .refusal(
                            "the row looks like a total, but would start a new series.",
                            "Remove it. If that is really its name, give it a description.");
        }
    }

    private static <T> @Nullable T read(Optional<Column> column, Function<Column, T> reader) {
        return column.filter(given -> !given.isEmpty()).map(reader).orElse(null);
    }

    private Region region(Column column) {
        return column.read(cell -> regions.computeIfAbsent(cell.toString(), code -> {
            Region region = Region.of(code);
            holidays.holidays(region, SOME_YEAR, SOME_YEAR);
            return region;
        }));
    }

    private String like(Column column, SeriesKey pattern) {
        String item = keyColumns.isEmpty() ? "" : pattern.values().get(DemandPanel.itemPartOf(keyColumns));
        if (item.isEmpty()) {
            throw column.refusal(
                    "the row does not say which item is like " + BadInputException.quote(column.text()) + ".",
                    "Name the new item in the row, or empty this cell.");
        }
        if (item.equals(column.text())) {
            throw column.refusal(
                    BadInputException.quote(item) + " cannot be like itself.",
                    "Name another item, or empty this cell.");
        }
        return column.text();
    }

    private static double level(Column column) {
        BigDecimal level = column.decimal();
        if (level.signum() < 0) {
            throw column.refusal(
                    "a start level cannot be " + column.cell() + ".",
                    "Give the demand of an ordinary period: 0 or more.");
        }
        return level.doubleValue();
    }

    private void requireAgreement(SeriesKey pattern, Map<String, String> earlier, Map<String, String> row) {
        row.forEach((column, value) -> {
            String other = earlier.getOrDefault(column, value);
            if (!other.equals(value)) {
                table.refuse(
                        KeyPatterns.describe(pattern) + " has " + BadInputException.quote(value) + " as its "
                                + BadInputException.printable(column) + ", but " + BadInputException.quote(other)
                                + " in an earlier row.",
                        "Keep one of them.");
            }
        });
    }

    private static Map<String, String> cellsOf(Attributes attributes) {
        Map<String, String> cells = new TreeMap<>(attributes.groupings());
        BiConsumer<String, @Nullable Object> put = (column, value) -> {
            if (value != null) {
                cells.put(column, value.toString());
            }
        };
        put.accept("calendar", attributes.calendar());
        put.accept("like", attributes.like());
        put.accept("start_level", attributes.startLevel());
        put.accept("description", attributes.description());
        return cells;
    }
}
