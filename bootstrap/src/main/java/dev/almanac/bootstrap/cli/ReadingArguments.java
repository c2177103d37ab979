package dev.almanac.bootstrap.cli;

import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that settle how a command's files are read. They hold for all of them. */
final class ReadingArguments {
    private final Map<ReadOption, List<String>> given = new EnumMap<>(ReadOption.class);
    private Path badRowsFolder = Path.of("");

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    void sheet(String value) {
        given.put(ReadOption.SHEET, List.of(value));
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For text that is not UTF-8, UTF-16 or windows-1252.")
    void encoding(String value) {
        given.put(ReadOption.ENCODING, List.of(value));
    }

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "comma, semicolon, tab, bar or any one character.")
    void delimiter(String value) {
        given.put(ReadOption.DELIMITER, List.of(value));
    }

    @Option(names = "--header-row", paramLabel = "N", description = "The line or row that names the columns.")
    void headerRow(String value) {
        given.put(ReadOption.HEADER_ROW, List.of(value));
    }

    @Option(
            names = "--column",
            paramLabel = "OURS=YOURS",
            description = "Names a column of any file, as in on_hand=Frei; may be repeated.")
    void columns(List<String> values) {
        given.put(ReadOption.COLUMN, List.copyOf(values));
    }

    @Option(
            names = "--item-columns",
            paramLabel = "NAME,...",
            description = "The columns that each hold an item's demand.")
    void itemColumns(String value) {
        given.put(ReadOption.ITEM_COLUMNS, List.of(value));
    }

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, for dates such as 01/02/2026.")
    void dateOrder(String value) {
        given.put(ReadOption.DATE_ORDER, List.of(value));
    }

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Whose days count for times with an offset, such as Europe/Berlin.")
    void timeZone(String value) {
        given.put(ReadOption.TIME_ZONE, List.of(value));
    }

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers such as 1,234.")
    void decimal(String value) {
        given.put(ReadOption.DECIMAL, List.of(value));
    }

    @Option(names = "--empty-is-zero", description = "An empty cell of demand is zero, not unknown.")
    void emptyIsZero(boolean value) {
        given.put(ReadOption.EMPTY_IS_ZERO, List.of(String.valueOf(value)));
    }

    @Option(
            names = "--skip-bad-rows",
            description = "Go on without the rows that cannot be read, and write them to NAME.bad-rows.csv.")
    void skipBadRows(boolean value) {
        given.put(ReadOption.SKIP_BAD_ROWS, List.of(String.valueOf(value)));
    }

    @Option(
            names = "--bad-rows-folder",
            paramLabel = "FOLDER",
            description = "Where those files go (default: the working folder).")
    void badRowsFolder(Path folder) {
        badRowsFolder = folder;
    }

    Path badRowsFolder() {
        return badRowsFolder;
    }

    ReadOptions options() {
        return ReadOptions.parse(given);
    }
}
