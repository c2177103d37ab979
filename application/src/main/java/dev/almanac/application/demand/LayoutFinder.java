package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.DateStyle;
import dev.almanac.application.table.Dates;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Meaning;
import dev.almanac.application.table.NumberText;
import dev.almanac.application.table.Question;
import dev.almanac.application.table.ReadOption;
import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a table's layout from the user's options, its columns' names and its first rows, trusted in that order. */
final class LayoutFinder {
    private static final Set<Meaning> NO_ITEMS = EnumSet.of(
            Meaning.ITEM,
            Meaning.LOCATION,
            Meaning.DATE,
            Meaning.CALENDAR_PART,
            Meaning.INDEX,
            Meaning.TICKET,
            Meaning.MEASURE,
            Meaning.IN_STOCK,
            Meaning.OUT_OF_STOCK,
            Meaning.COMMENT);

    private final Header header;
    private final Sample sample;
    private final DemandOptions options;
    private final List<String> itemColumns;
    private final boolean wantsFlags;

    /** {@code wantsFlags} if the table is given as one of in-stock flags. */
    LayoutFinder(InputTable table, DemandOptions options, boolean wantsFlags) {
        this.header = new Header(table);
        this.sample = new Sample(table);
        this.options = options;
        this.itemColumns = table.options().itemColumns();
        this.wantsFlags = wantsFlags;
    }

    Layout find() {
        List<Column> givenKeys = givenKeys();
        List<Column> periods = unused(column -> Dates.isDate(column.name()));
        // Names such as 200101 may as well be those of items, and are dates only if no column holds any.
        boolean surelyPeriods =
                periods.size() > 1 && !NumberText.isNumber(periods.get(0).name());
        Optional<RowDate> date = surelyPeriods ? Optional.empty() : RowDate.find(header, sample, options.dateColumn());
        if (date.isPresent()) {
            return withDateInRows(date.get(), givenKeys);
        }
        periods = periods.isEmpty() ? unused(column -> Sample.isSerial(column.name())) : periods;
        if (periods.isEmpty()) {
            throw header.refusal(
                    "there are no dates, neither in a column nor as the names of columns. The columns are "
                            + Header.listed(header.unused()) + ".",
                    "Demand needs a date for each quantity. Add a column of dates, or name it with --date-column.");
        }
        return withColumnPerPeriod(periods, givenKeys);
    }

    private @Nullable List<Column> givenKeys() {
        List<String> names = options.keyColumns();
        if (names.equals(List.of(KeyChoice.NONE))
                && header.named(KeyChoice.NONE).isEmpty()) {
            return List.of();
        }
        return names.isEmpty() ? null : header.requireKeys(names, "Correct --keys.");
    }

    private Layout withDateInRows(RowDate date, @Nullable List<Column> givenKeys) {
        String dateName = date.columns().get(0).name();
        if (Dates.isDate(dateName) || Sample.isSerial(dateName)) {
            throw header.refusal(
                    "the first row holds the date " + BadInputException.quote(dateName)
                            + " where a column's name should be.",
                    "Put a header above it, such as item,date,quantity; or name its line with " + ReadOption.HEADER_ROW
                            + ".");
        }
        date.columns().forEach(header::use);
        date.style().requireAlike();
        Column flag = unused(column -> (column.means(Meaning.IN_STOCK) || column.means(Meaning.OUT_OF_STOCK))
                        && (sample.holdsFlagWords(column) || sample.holdsNumbers(column)))
                .stream()
                .findFirst()
                .map(header::use)
                .orElse(null);
        KeyChoice choice = new KeyChoice(header, sample, date.columns());
        Optional<Column> quantity = wantsFlags && flag != null ? Optional.of(flag) : namedQuantity();
        List<Column> values = quantity.map(List::of).orElseGet(() -> unnamedValues(date, choice, givenKeys, flag));
        values.forEach(header::use);
        header.readAsOne(values);
        boolean wide = quantity.isEmpty() && (values.size() > 1 || !itemColumns.isEmpty());
        // Beside the items that the user chose, other columns of numbers are the items not chosen.
        Predicate<Column> otherItem = column -> wide && column.meaning().isEmpty() && holdsValues(column);
        List<Column> keys = givenKeys == null ? choice.among(unused(otherItem.negate())) : givenKeys;
        keys.forEach(header::use);
        List<Column> all =
                Stream.of(date.columns(), values, keys).flatMap(List::stream).toList();
        if (Set.copyOf(all).size() < all.size()) {
            throw header.refusal(
                    "one column is named for two purposes.",
                    "Give --date-column, --quantity-column and --keys different columns.");
        }
        boolean tickets = !unused(column -> column.means(Meaning.TICKET)).isEmpty();
        boolean flagIsValue = flag != null && values.contains(flag);
        return new Layout(
                wide ? Shape.COLUMN_PER_ITEM : tickets ? Shape.TRANSACTIONS : Shape.LONG,
                date,
                date.style(),
                keys,
                values,
                List.of(),
                flagIsValue ? null : flag,
                givenKeys == null ? blankKeys() : List.of(),
                header.unused(),
                wantsFlags || flagIsValue || sample.holdsFlagWords(values.get(0)));
    }

    private Optional<Column> namedQuantity() {
        if (options.quantityColumn() != null && !wantsFlags) {
            return Optional.of(header.require(options.quantityColumn(), "Correct --quantity-column."));
        }
        if (!itemColumns.isEmpty() || wantsFlags) {
            return Optional.empty();
        }
        List<Column> found = header.named(Meaning.QUANTITY.column());
        if (found.isEmpty()) {
            found = Header.bestNamed(
                    Meaning.QUANTITY,
                    unused(column -> column.means(Meaning.QUANTITY)
                            && (sample.holdsNumbers(column) || sample.isUnknown(column))));
        }
        if (found.size() > 1) {
            throw askForQuantity(found, "");
        }
        return found.stream().findFirst();
    }

    /** With no column named as a quantity: the only one with numbers, or a column for each item. */
    private List<Column> unnamedValues(
            RowDate date, KeyChoice choice, @Nullable List<Column> givenKeys, @Nullable Column flag) {
        if (!itemColumns.isEmpty()) {
            return itemColumns.stream()
                    .map(name -> header.require(name, "Correct " + ReadOption.ITEM_COLUMNS + "."))
                    .toList();
        }
        List<Column> numeric = unused(column -> !column.name().isEmpty() && holdsValues(column));
        List<Column> amounts = numeric.stream()
                .filter(column -> mayBeItem(column) || isJustAValue(column))
                .toList();
        if (amounts.isEmpty() && flag != null) {
            return List.of(flag);
        }
        if (amounts.isEmpty()) {
            List<Column> measures = numeric.stream()
                    .filter(column -> column.means(Meaning.MEASURE))
                    .toList();
            throw measures.isEmpty()
                    ? header.refusal(
                            "no column of " + Header.listed(header.unused()) + " holds quantities.",
                            "Add a column of demand, or name it with --quantity-column.")
                    : askForQuantity(measures, "");
        }
        List<Column> items = unused(column ->
                !column.name().isEmpty() && mayBeItem(column) && (holdsValues(column) || sample.isUnknown(column)));
        Set<Column> itemSet = Set.copyOf(items);
        List<Column> keys =
                givenKeys == null ? choice.candidates(unused(column -> !itemSet.contains(column))) : givenKeys;
        boolean mayBeWide = items.size() > 1
                && amounts.stream().noneMatch(LayoutFinder::isJustAValue)
                && keys.stream()
                        .allMatch(key -> givenKeys == null ? key.means(Meaning.LOCATION) : !key.means(Meaning.ITEM))
                && sample.distinct(date.columns(), keys.toArray(Column[]::new)) == sample.size();
        if (amounts.size() > 1 && !mayBeWide) {
            throw askForQuantity(amounts, " If each is an item's, name them with " + ReadOption.ITEM_COLUMNS + ".");
        }
        // A customer's number or the stock is not the demand just because nothing else is.
        if (!mayBeWide && amounts.get(0).meaning().isPresent() && !isJustAValue(amounts.get(0))) {
            throw askForQuantity(amounts, "");
        }
        return mayBeWide ? items : amounts;
    }

    private Layout withColumnPerPeriod(List<Column> periods, @Nullable List<Column> givenKeys) {
        periods.forEach(header::use);
        header.readAsOne(periods);
        int firstPeriod = periods.get(0).index();
        // A period that was mistyped must not pass for a key, or for a column of no use.
        List<Column> named = Stream.concat(
                        periods.stream(),
                        unused(column -> column.name().matches("\\d{1,4}[-/.W].*\\d|\\d{5,8}")).stream())
                .toList();
        DateStyle style = header.datesNaming(named);
        style.requireAlike();
        List<Integer> days = new ArrayList<>();
        for (Column period : named) {
            try {
                days.add(style.epochDay(period.name()));
            } catch (BadInputException refusal) {
                throw header.refusal(refusal.problem(), refusal.remedy());
            }
        }
        named.forEach(header::use);
        List<Column> keys = givenKeys;
        if (keys == null) {
            keys = new KeyChoice(header, sample, List.of())
                    .among(unused(column ->
                            column.index() < firstPeriod || !holdsValues(column) || column.isItemOrLocation()));
        }
        if (givenKeys == null && keys.isEmpty()) {
            // A pivot table may leave the corner above its items empty.
            keys = unused(
                    column -> column.index() < firstPeriod && column.name().isEmpty() && !sample.isBlank(column));
        }
        keys.forEach(header::use);
        return new Layout(
                Shape.COLUMN_PER_PERIOD,
                null,
                style,
                keys,
                named,
                days,
                null,
                givenKeys == null ? blankKeys() : List.of(),
                header.unused(),
                wantsFlags || sample.holdsFlagWords(periods.get(0)));
    }

    private boolean holdsValues(Column column) {
        return sample.holdsNumbers(column) || sample.holdsFlagWords(column);
    }

    private static boolean isJustAValue(Column column) {
        return Stream.of("value", "amount", "wert", "valeur", "valor")
                .anyMatch(name -> Meaning.isSameName(name, column.name()));
    }

    private static boolean mayBeItem(Column column) {
        return column.meaning().filter(NO_ITEMS::contains).isEmpty();
    }

    private List<Column> blankKeys() {
        return unused(column -> sample.isBlank(column) && (column.isItemOrLocation() || column.means(Meaning.KEY)));
    }

    private BadInputException askForQuantity(List<Column> columns, String hint) {
        return header.ask(new Question(
                (columns.size() == 1 ? "only " : "any of ") + Header.listed(columns) + " may be the quantity." + hint,
                "--quantity-column",
                columns.stream().map(Column::name).toList()));
    }

    private List<Column> unused(Predicate<Column> which) {
        return header.unused().stream().filter(which).toList();
    }
}
