package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about how tables are to be read. What is null or empty is found out from the table.
 *
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param headerRow the header's line or row, from 1
 * @param columns by the name that Almanac has for a column, the names that tables have for it
 * @param itemColumns the columns that each hold the demand of an item
 * @param timeZone where the days begin and end, for times with an offset
 * @param emptyIsZero whether an empty cell of demand is zero, as in a pivot table, and not unknown
 */
public record ReadOptions(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Integer headerRow,
        Map<String, List<String>> columns,
        List<String> itemColumns,
        @Nullable DateOrder dateOrder,
        @Nullable ZoneId timeZone,
        @Nullable DecimalMark decimal,
        boolean emptyIsZero,
        boolean skipBadRows) {
    public static final ReadOptions DEFAULTS = parse(Map.of());

    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "bar", '|', "space", ' ');

    private enum Flag {
        TRUE,
        FALSE
    }

    public ReadOptions {
        columns = Map.copyOf(columns);
        itemColumns = List.copyOf(itemColumns);
    }

    /** Reads options as the user typed them. Of one that takes a single value, the last counts. */
    public static ReadOptions parse(Map<ReadOption, List<String>> given) {
        return new ReadOptions(
                last(given, ReadOption.SHEET, Function.identity()),
                last(given, ReadOption.ENCODING, ReadOptions::charset),
                last(given, ReadOption.DELIMITER, ReadOptions::character),
                last(given, ReadOption.HEADER_ROW, ReadOptions::rowNumber),
                columns(given.getOrDefault(ReadOption.COLUMN, List.of())),
                given.getOrDefault(ReadOption.ITEM_COLUMNS, List.of()).stream()
                        .flatMap(names -> Stream.of(names.split(",")))
                        .filter(name -> !name.isBlank())
                        .toList(),
                last(given, ReadOption.DATE_ORDER, DateOrder::parse),
                last(given, ReadOption.TIME_ZONE, ReadOptions::zone),
                last(given, ReadOption.DECIMAL, DecimalMark::parse),
                flag(given, ReadOption.EMPTY_IS_ZERO),
                flag(given, ReadOption.SKIP_BAD_ROWS));
    }

    /** The same options, with a time zone for when the user has named none. */
    public ReadOptions orIn(ZoneId zone) {
        return new ReadOptions(
                sheet,
                encoding,
                delimiter,
                headerRow,
                columns,
                itemColumns,
                dateOrder,
                timeZone == null ? zone : timeZone,
                decimal,
                emptyIsZero,
                skipBadRows);
    }

    /** The same options, for this sheet of a workbook. */
    public ReadOptions onSheet(String name) {
        return new ReadOptions(
                name,
                encoding,
                delimiter,
                headerRow,
                columns,
                itemColumns,
                dateOrder,
                timeZone,
                decimal,
                emptyIsZero,
                skipBadRows);
    }

    /** Refuses a {@code --column} that is in none of the tables, since it would pass in silence. */
    public void requireColumnsAmong(Collection<String> headers) {
        for (String name : columns.values().stream().flatMap(List::stream).toList()) {
            if (headers.stream().noneMatch(header -> Meaning.isSameName(header, name))) {
                throw new BadInputException(
                        "No table has a column " + BadInputException.quote(name) + ".",
                        "Correct " + ReadOption.COLUMN + ".");
            }
        }
    }

    /** Those that still matter once a table is cut into cells, as {@link #parse} takes them. */
    Map<ReadOption, List<String>> forCells() {
        return Map.of(
                ReadOption.COLUMN,
                        columns.entrySet().stream()
                                .flatMap(
                                        names -> names.getValue().stream().map(theirs -> names.getKey() + "=" + theirs))
                                .toList(),
                ReadOption.DATE_ORDER,
                        Stream.ofNullable(dateOrder).map(Spelling::wordFor).toList(),
                ReadOption.TIME_ZONE,
                        Stream.ofNullable(timeZone).map(ZoneId::getId).toList(),
                ReadOption.DECIMAL,
                        Stream.ofNullable(decimal).map(Spelling::wordFor).toList(),
                ReadOption.SKIP_BAD_ROWS, List.of(Boolean.toString(skipBadRows)));
    }

    /** What a column of this name holds, by the user's word or else by the name. */
    Optional<Meaning> meaningOf(String name) {
        return columns.entrySet().stream()
                .filter(names -> names.getValue().stream().anyMatch(theirs -> Meaning.isSameName(theirs, name)))
                .flatMap(names -> Meaning.of(names.getKey()).stream())
                .findFirst()
                .or(() -> Meaning.of(name));
    }

    private static <T> @Nullable T last(
            Map<ReadOption, List<String>> given, ReadOption option, Function<String, T> reader) {
        List<String> values = given.getOrDefault(option, List.of());
        String text = values.isEmpty() ? "" : values.get(values.size() - 1);
        return text.isEmpty() ? null : reader.apply(text);
    }

    private static boolean flag(Map<ReadOption, List<String>> given, ReadOption option) {
        return last(given, option, text -> Spelling.constantFor(text, Flag.class, "a yes or no")) == Flag.TRUE;
    }

    private static Map<String, List<String>> columns(List<String> pairs) {
        Map<String, List<String>> columns = new HashMap<>();
        for (String pair : pairs) {
            String[] names = pair.split("=", 2);
            if (names.length < 2 || names[0].isBlank() || names[1].isBlank()) {
                throw refusal(pair, "a pair of names", "Give --column as on_hand=Bestand, with the file's name last.");
            }
            columns.computeIfAbsent(names[0].strip(), unused -> new ArrayList<>())
                    .add(names[1].strip());
        }
        return columns;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw refusal(name, "an encoding", "Give --encoding a name such as UTF-8, windows-1250 or Shift_JIS.");
        }
    }

    private static char character(String text) {
        if (text.length() == 1 && "\"\r\n".indexOf(text.charAt(0)) < 0) {
            return text.charAt(0);
        }
        Character named = DELIMITERS.get(text.toLowerCase(Locale.ROOT));
        if (named == null) {
            throw refusal(text, "a delimiter", "Give --delimiter one character, or comma, semicolon, tab or bar.");
        }
        return named;
    }

    private static int rowNumber(String text) {
        if (!text.matches("[1-9]\\d{0,2}")) {
            throw refusal(text, "the number of a header's row", "Give --header-row a number from 1 to 999.");
        }
        return Integer.parseInt(text);
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw refusal(name, "a time zone", "Give --time-zone a name such as Europe/Berlin, or UTC.");
        }
    }

    private static BadInputException refusal(String text, String what, String remedy) {
        return new BadInputException(BadInputException.quote(text) + " is not " + what + ".", remedy);
    }
}
