package dev.almanac.application.planning;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Numbers;
import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A column of the stock table: its name, how a cell is read, and what holds where there is none. */
public final class StockField<T> {
    private static final int MOST_DAYS = 1000;
    private static final BigDecimal HIGHEST_SERVICE = new BigDecimal("0.9999");

    static final StockField<BigDecimal> ON_HAND = new StockField<>("on_hand", null, Numbers::decimal);
    static final StockField<BigDecimal> ON_ORDER = new StockField<>("on_order", "0", StockField::amount);
    static final StockField<BigDecimal> BACKORDERS = new StockField<>("backorders", "0", StockField::amount);
    static final StockField<Integer> LEAD_TIME = new StockField<>("lead_time_days", null, text -> days(text, 0));
    static final StockField<Integer> REVIEW = new StockField<>("review_days", "7", text -> days(text, 1));
    static final StockField<Double> SERVICE_LEVEL = new StockField<>("service_level", "0.95", StockField::probability);
    static final StockField<BigDecimal> PACK_SIZE = new StockField<>("pack_size", "0", StockField::amount);
    static final StockField<BigDecimal> MIN_ORDER = new StockField<>("min_order", "0", StockField::amount);

    /** The fields that an option can set for all rows. */
    public static final List<StockField<?>> WITH_OPTION =
            List.of(LEAD_TIME, REVIEW, SERVICE_LEVEL, PACK_SIZE, MIN_ORDER);

    private final String column;
    private final @Nullable String byDefault;
    private final Function<CharSequence, T> reader;

    private StockField(String column, @Nullable String byDefault, Function<CharSequence, T> reader) {
        this.column = column;
        this.byDefault = byDefault;
        this.reader = reader;
    }

    public String column() {
        return column;
    }

    public String option() {
        return "--" + column.replace('_', '-');
    }

    /** Reads this field of the table's current row: the cell, else the option, else the default. */
    Supplier<T> in(Header header, Map<String, String> options) {
        T fallback = fallback(options);
        String orOption = WITH_OPTION.contains(this) ? ", or give " + option() + " for all rows." : ".";
        if (fallback == null) {
            Column required = header.require(column, "Add it" + orOption);
            return () -> {
                if (required.isEmpty()) {
                    throw required.refusal("the cell is empty.", "Fill it in" + orOption);
                }
                return required.read(reader);
            };
        }
        Column optional = header.find(column).orElse(null);
        return () -> optional == null || optional.isEmpty() ? fallback : optional.read(reader);
    }

    private @Nullable T fallback(Map<String, String> options) {
        String text = options.getOrDefault(column, byDefault);
        try {
            return text == null ? null : reader.apply(text);
        } catch (BadInputException refusal) {
            throw refusal.at(option());
        }
    }

    private static BigDecimal amount(CharSequence text) {
        BigDecimal amount = Numbers.decimal(text);
        if (amount.signum() < 0) {
            throw new BadInputException(
                    BadInputException.quote(text.toString()) + " is negative.", "Give zero or more.");
        }
        return amount;
    }

    private static int days(CharSequence text, int least) {
        double days = Numbers.number(text);
        if (days < least || days > MOST_DAYS || days != Math.rint(days)) {
            throw new BadInputException(
                    BadInputException.quote(text.toString()) + " is not a possible number of days.",
                    "Give whole days from " + least + " to " + MOST_DAYS + ".");
        }
        return (int) days;
    }

    /** From 50 on, a number can only be a percentage. */
    private static double probability(CharSequence text) {
        String typed = text.toString();
        boolean marked = typed.endsWith("%");
        BigDecimal number =
                Numbers.decimal(marked ? typed.substring(0, typed.length() - 1).strip() : typed);
        BigDecimal share = marked || number.doubleValue() >= 50 ? number.movePointLeft(2) : number;
        if (share.signum() <= 0 || share.compareTo(HIGHEST_SERVICE) > 0) {
            throw new BadInputException(
                    BadInputException.quote(typed) + " is not a service target that stock can meet.",
                    "Give a share above 0 and at most " + HIGHEST_SERVICE + ", such as 0.95 or 95%.");
        }
        return share.doubleValue();
    }
}
