package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Meaning;
import dev.almanac.application.table.Question;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the columns that name a series. Any column may, unless its name or its cells show it to be something else.
 * One that would cut the series into pieces for no clear reason is a question for the user.
 */
final class KeyChoice {
    static final String NONE = "none";

    /** Fewer rows than this show no pattern in text. */
    private static final int ROWS_TO_DOUBT = 30;

    private static final int ROWS_TO_SEE_TICKETS = 12;
    private static final int MOST_CLASSES = 20;

    private static final Set<Meaning> NEVER =
            EnumSet.of(Meaning.TICKET, Meaning.CALENDAR_PART, Meaning.COMMENT, Meaning.DATE);
    private static final Set<Meaning> EVEN_AS_NUMBERS = EnumSet.of(
            Meaning.ITEM,
            Meaning.LOCATION,
            Meaning.KEY,
            Meaning.SUPPLIER,
            Meaning.DESCRIPTION,
            Meaning.FROM,
            Meaning.TO);

    private final Header header;
    private final Sample sample;
    private final List<Column> dates;

    /** {@code dates} are the columns of a row's date; none if each row is a whole series. */
    KeyChoice(Header header, Sample sample, List<Column> dates) {
        this.header = header;
        this.sample = sample;
        this.dates = dates;
    }

    List<Column> among(List<Column> columns) {
        List<Column> keys = candidates(columns);
        List<Column> trusted = new ArrayList<>();
        // Each is judged beside the surer ones alone, or two columns of readings would vouch for each other.
        for (Column key : surestFirst(keys)) {
            if (!isDoubtful(key, trusted)) {
                trusted.add(key);
            }
        }
        List<Column> doubtful = without(keys, trusted);
        if (!doubtful.isEmpty()) {
            throw header.ask(new Question(
                    "it is unclear whether " + Header.listed(doubtful) + " should tell series apart.",
                    "--keys",
                    List.of(option(without(keys, doubtful)), option(keys))));
        }
        return keys;
    }

    /** The columns that may be keys, before any doubts. */
    List<Column> candidates(List<Column> columns) {
        List<Column> keys = columns.stream().filter(this::mayBeKey).toList();
        List<Column> items = Header.bestNamed(
                Meaning.ITEM,
                keys.stream().filter(key -> key.means(Meaning.ITEM)).toList());
        if (!items.isEmpty() && columns.stream().anyMatch(column -> column.means(Meaning.TICKET))) {
            // The other columns of a receipt's line describe the sale: its customer, payment or shipping.
            return keys.stream()
                    .filter(key -> items.contains(key) || key.means(Meaning.LOCATION))
                    .toList();
        }
        List<Column> labels = keys.stream()
                .filter(key -> !items.contains(key) && onlyDescribes(key, keys, items))
                .toList();
        return without(keys, labels);
    }

    private List<Column> surestFirst(List<Column> keys) {
        Map<Column, Long> values =
                keys.stream().collect(Collectors.toMap(Function.identity(), key -> sample.distinct(List.of(key))));
        return keys.stream()
                .sorted(Comparator.comparing((Column key) -> !key.isItemOrLocation())
                        .thenComparing(key -> key.meaning().isEmpty())
                        .thenComparing(key -> values.getOrDefault(key, 0L)))
                .toList();
    }

    private boolean mayBeKey(Column column) {
        Meaning meaning = column.meaning().orElse(null);
        if (column.name().isEmpty() || NEVER.contains(meaning) || sample.isBlank(column)) {
            return false;
        }
        if (column.isItemOrLocation()) {
            return true;
        }
        if (meaning != null
                && !EVEN_AS_NUMBERS.contains(meaning)
                && (sample.holdsNumbers(column) || sample.holdsFlagWords(column) || sample.isUnknown(column))) {
            return false;
        }
        boolean index = sample.counts(column) && sample.distinct(dates) > 1;
        boolean dated = sample.holdsTimes(column) || (sample.holdsDates(column) && !sample.holdsDigits(column));
        return !index && (meaning == Meaning.KEY || !dated);
    }

    /** A description beside a code, or a second code that goes with the first one to one. */
    private boolean onlyDescribes(Column column, List<Column> keys, List<Column> items) {
        if (column.means(Meaning.DESCRIPTION)) {
            return !items.isEmpty() || (keys.size() > 1 && !splits(column, without(keys, List.of(column))));
        }
        return column.means(Meaning.ITEM)
                && sample.distinct(items) > 1
                && sample.distinct(List.of(column)) == sample.distinct(items)
                && !splits(column, items);
    }

    private boolean isDoubtful(Column column, List<Column> otherKeys) {
        if (column.isItemOrLocation()) {
            return false;
        }
        if (sample.hasEmpty(column) && column.meaning().isEmpty()) {
            return true;
        }
        if (dates.isEmpty()) {
            return column.meaning().isEmpty() && sample.holdsFractions(column) && !splits(column, otherKeys);
        }
        boolean bareNumbers =
                column.meaning().isEmpty() && sample.holdsNumbers(column) && sample.size() >= ROWS_TO_DOUBT;
        if (!splits(column, otherKeys)) {
            // With one row for each series, as where a large file is sorted by date, nothing could have shown.
            return bareNumbers && sample.distinct(otherKeys) == sample.size();
        }
        if (bareNumbers && sample.distinct(dates) > 2 && 2 * sample.distinct(otherKeys, column) > sample.size()) {
            return true;
        }
        long values = sample.distinct(List.of(column));
        if (sample.size() >= ROWS_TO_SEE_TICKETS
                && sample.distinct(dates) > 2
                && sample.distinct(dates, column) == values) {
            return true;
        }
        if (column.meaning().isPresent()) {
            return false;
        }
        boolean tellsRowsApart =
                splits(column, Stream.concat(dates.stream(), otherKeys.stream()).toList());
        return tellsRowsApart
                ? sample.holdsFractions(column) && values > MOST_CLASSES
                : sample.holdsNumbers(column) || sample.size() >= ROWS_TO_DOUBT;
    }

    /** Whether rows that agree in the other columns differ in this one. */
    private boolean splits(Column column, List<Column> others) {
        return sample.distinct(others, column) > sample.distinct(others);
    }

    private static List<Column> without(List<Column> all, List<Column> some) {
        return all.stream().filter(column -> !some.contains(column)).toList();
    }

    private static String option(List<Column> keys) {
        return keys.isEmpty() ? NONE : keys.stream().map(Column::name).collect(Collectors.joining(","));
    }
}
