package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Dates;
import dev.almanac.application.table.Flags;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a table, by which its columns are judged where their names do not tell. */
final class Sample {
    private static final int MOST_ROWS = 2_000;
    private static final int MOST_CELLS = 200_000;
    private static final int MOST_CHARACTERS = 1 << 23;
    private static final int VALUES_TO_JUDGE = 40;

    private static final Pattern TIME = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?( ?[AaPp][Mm])?");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final List<String[]> rows = new ArrayList<>();
    private long characters;

    Sample(InputTable table) {
        int width = table.header().size();
        table.lookAhead(() -> {
            String[] row = new String[width];
            Arrays.setAll(row, column -> table.cell(column).toString());
            rows.add(row);
            characters += Stream.of(row).mapToInt(String::length).sum();
            return rows.size() < Math.min(MOST_ROWS, MOST_CELLS / width) && characters < MOST_CHARACTERS;
        });
    }

    int size() {
        return rows.size();
    }

    boolean isBlank(Column column) {
        return !rows.isEmpty() && cells(column).allMatch(String::isEmpty);
    }

    boolean hasEmpty(Column column) {
        return cells(column).anyMatch(String::isEmpty);
    }

    /** Whether no cell has a value. */
    boolean isUnknown(Column column) {
        return cells(column).allMatch(Column::isUnknown);
    }

    boolean holdsNumbers(Column column) {
        return mostly(column, NumberText::isNumber);
    }

    boolean holdsDigits(Column column) {
        return mostly(column, DIGITS.asMatchPredicate());
    }

    boolean holdsFractions(Column column) {
        return holdsNumbers(column) && cells(column).anyMatch(cell -> cell.matches(".*[.,]\\d*[1-9].*"));
    }

    boolean holdsFlagWords(Column column) {
        return mostly(column, Flags::isWord);
    }

    boolean holdsTimes(Column column) {
        return mostly(column, TIME.asMatchPredicate());
    }

    boolean holdsDates(Column column) {
        return mostly(column, Dates::isDate);
    }

    /** Also numbers that only a column's name makes dates of: a spreadsheet's days, or weeks such as 202653. */
    boolean mayHoldDates(Column column) {
        return mostly(column, cell -> Dates.isDate(cell) || isSerial(cell) || cell.matches("\\d{4}\\D?\\d\\d"));
    }

    static boolean isSerial(String text) {
        return SERIAL.matcher(text).matches();
    }

    /** Whether the cells count the rows. */
    boolean counts(Column column) {
        List<String> cells = cells(column).toList();
        return cells.size() > 2
                && cells.stream().allMatch(cell -> cell.matches("\\d{1,9}"))
                && IntStream.range(1, cells.size())
                        .allMatch(row -> Integer.parseInt(cells.get(row)) == Integer.parseInt(cells.get(row - 1)) + 1);
    }

    /** How many different rows there are, going by these columns alone. */
    long distinct(List<Column> columns, Column... more) {
        List<Column> all = Stream.concat(columns.stream(), Stream.of(more)).toList();
        Set<List<String>> seen = new HashSet<>();
        for (String[] row : rows) {
            List<String> cells = new ArrayList<>();
            all.forEach(column -> cells.add(row[column.index()]));
            seen.add(cells);
        }
        return seen.size();
    }

    /** A few bad cells do not change what a column is. */
    private boolean mostly(Column column, Predicate<String> fits) {
        List<String> values = cells(column)
                .filter(cell -> !Column.isUnknown(cell))
                .limit(VALUES_TO_JUDGE)
                .toList();
        return 2 * values.stream().filter(fits).count() > values.size();
    }

    private Stream<String> cells(Column column) {
        return rows.stream().map(row -> row[column.index()]);
    }
}
