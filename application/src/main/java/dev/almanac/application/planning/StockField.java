package dev.almanac.application.planning;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Flags;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Numbers;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.Policy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A column of the stock table: its name, how a cell is read, and what holds where there is none. */
public final class StockField<T> {
    /** The label of the fields that hold text. */
    private static final String NAME = "NAME";

    private static final int MOST_DAYS = 1000;
    private static final int LONGEST_SHELF_LIFE = 36_525;

    static final StockField<BigDecimal> ON_HAND =
            new StockField<>("on_hand", "N", "Stock on hand", null, Numbers::decimal);
    static final StockField<BigDecimal> ON_ORDER = amount("on_order", "Ordered and not yet arrived", "0");
    static final StockField<BigDecimal> BACKORDERS = amount("backorders", "Owed to customers", "0");
    static final StockField<Integer> LEAD_TIME =
            days("lead_time_days", "Days from order to delivery", null, 0, MOST_DAYS);
    static final StockField<Double> LEAD_TIME_SD = new StockField<>(
            "lead_time_sd_days",
            "N",
            "Standard deviation of the lead time",
            "0",
            text -> StockValues.daysWithFraction(text, MOST_DAYS));
    static final StockField<Integer> REVIEW = days("review_days", "Days between orders", "7", 1, MOST_DAYS);
    static final StockField<Double> SERVICE_LEVEL =
            new StockField<>("service_level", "P", "Chance of no stock-out in a cycle", "0.95", StockValues::share);
    static final StockField<Double> FILL_RATE =
            new StockField<>("fill_rate", "P", "Or the share of demand to meet from stock", null, StockValues::share);
    static final StockField<BigDecimal> PACK_SIZE = amount("pack_size", "Orders are whole packs of this size", null);
    static final StockField<BigDecimal> MIN_ORDER = amount("min_order", "The smallest order", "0");
    static final StockField<BigDecimal> MAX_ORDER =
            new StockField<>("max_order", "N", "The largest order", null, StockValues::maximum);
    static final StockField<Integer> SHELF_LIFE =
            days("shelf_life_days", "Days on which a delivery can be sold", null, 0, LONGEST_SHELF_LIFE);
    static final StockField<String> SUPPLIER =
            new StockField<>("supplier", NAME, "Who gets the order", null, CharSequence::toString);
    static final StockField<BigDecimal> UNIT_COST = amount("unit_cost", "What a unit costs", "0");
    static final StockField<Boolean> DISCONTINUED =
            new StockField<>("discontinued", "yes|no", "Order no more", "no", Flags::flag);
    static final StockField<Integer> DAYS_OF_COVER =
            days("days_of_cover", "For the policy days-of-cover: days of demand to order up to", null, 0, MOST_DAYS);
    static final StockField<BigDecimal> MIN_STOCK =
            amount("min_stock", "For the policy min-max: order at or under this position", null);
    static final StockField<BigDecimal> MAX_STOCK =
            amount("max_stock", "For the policy min-max: order up to this position", null);

    public static final StockField<Policy> POLICY = new StockField<>(
            "policy",
            NAME,
            "service, textbook, days-of-cover or min-max",
            "service",
            text -> Policy.parse(text.toString()));

    /** The fields that an option can set for all rows. */
    public static final List<StockField<?>> WITH_OPTION = List.of(
            LEAD_TIME,
            LEAD_TIME_SD,
            REVIEW,
            SERVICE_LEVEL,
            FILL_RATE,
            PACK_SIZE,
            MIN_ORDER,
            MAX_ORDER,
            SHELF_LIFE,
            SUPPLIER,
            UNIT_COST,
            DISCONTINUED,
            ON_ORDER,
            BACKORDERS,
            POLICY,
            DAYS_OF_COVER,
            MIN_STOCK,
            MAX_STOCK);

    private final String column;
    private final String label;
    private final String meaning;
    private final @Nullable String byDefault;
    private final Function<CharSequence, T> reader;

    private StockField(
            String column, String label, String meaning, @Nullable String byDefault, Function<CharSequence, T> reader) {
        this.column = column;
        this.label = label;
        this.meaning = meaning;
        this.byDefault = byDefault;
        this.reader = reader;
    }

    private static StockField<BigDecimal> amount(String column, String meaning, @Nullable String byDefault) {
        return new StockField<>(column, "N", meaning, byDefault, StockValues::amount);
    }

    private static StockField<Integer> days(
            String column, String meaning, @Nullable String byDefault, int least, int most) {
        return new StockField<>(column, "N", meaning, byDefault, text -> StockValues.days(text, least, most));
    }

    public String column() {
        return column;
    }

    public String option() {
        return "--" + column.replace('_', '-');
    }

    /** What stands for a value in help. */
    public String label() {
        return label;
    }

    public String description() {
        return meaning + (byDefault == null ? "." : " (default: " + byDefault + ").");
    }

    /** Reads this field of the table's current row: the cell, else the option, else the default. One must be there. */
    Supplier<T> in(Header header, Map<String, String> options) {
        T fallback = fallback(options).orElse(null);
        if (fallback != null) {
            Supplier<Optional<T>> cell = cellIn(header);
            return () -> cell.get().orElse(fallback);
        }
        String orOption = WITH_OPTION.contains(this) ? ", or give " + option() + " for all rows." : ".";
        Column required = header.require(column, "Add it" + orOption);
        return () -> {
            if (isMissing(required)) {
                throw required.refusal(
                        required.isEmpty() ? "the cell is empty." : "the value is not known.", "Fill it in" + orOption);
            }
            return read(required);
        };
    }

    /** The same for a field that a row can do without. */
    Supplier<Optional<T>> optionalIn(Header header, Map<String, String> options) {
        Optional<T> fallback = fallback(options);
        Supplier<Optional<T>> cell = cellIn(header);
        return () -> cell.get().or(() -> fallback);
    }

    Supplier<Optional<T>> cellIn(Header header) {
        Optional<Column> found = header.find(column);
        return () -> found.filter(cell -> !isMissing(cell)).map(this::read);
    }

    /** Reads an amount that a table may spread over several columns, such as one for each week in transit. */
    static Supplier<BigDecimal> sumIn(StockField<BigDecimal> field, Header header, Map<String, String> options) {
        Supplier<Optional<BigDecimal>> sum = partsIn(field, header);
        BigDecimal fallback = field.fallback(options).orElseThrow();
        return () -> sum.get().orElse(fallback);
    }

    static Supplier<Optional<BigDecimal>> partsIn(StockField<BigDecimal> field, Header header) {
        List<Column> parts = header.findAll(field.column);
        return () -> parts.stream()
                .filter(part -> !field.isMissing(part))
                .map(field::read)
                .reduce(BigDecimal::add);
    }

    private boolean isMissing(Column cell) {
        return label.equals(NAME) ? cell.isEmpty() : cell.isUnknown();
    }

    private T read(Column cell) {
        return label.equals(NAME) ? cell.read(text -> reader.apply(Column.composed(text))) : cell.readAmount(reader);
    }

    /** The option, else the default. */
    Optional<T> fallback(Map<String, String> options) {
        try {
            return Optional.ofNullable(options.getOrDefault(column, byDefault)).map(reader);
        } catch (BadInputException refusal) {
            throw refusal.at(option());
        }
    }
}
