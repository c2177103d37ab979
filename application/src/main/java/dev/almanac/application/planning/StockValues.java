package dev.almanac.application.planning;

import dev.almanac.application.table.Numbers;
import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;

/** Reads the kinds of value that stock, orders and lots have. */
final class StockValues {
    private static final BigDecimal HIGHEST_SERVICE = new BigDecimal("0.9999");

    private StockValues() {}

    static BigDecimal amount(CharSequence text) {
        BigDecimal amount = Numbers.decimal(text);
        if (amount.signum() < 0) {
            throw refusal(text, "is negative.", "Give zero or more.");
        }
        return amount;
    }

    /** Stock systems write 0 both for no limit and for no orders. */
    static BigDecimal maximum(CharSequence text) {
        BigDecimal maximum = amount(text);
        if (maximum.signum() == 0) {
            throw refusal(
                    text,
                    "could mean no limit or no orders.",
                    "Leave it empty for no limit, or mark the item discontinued.");
        }
        return maximum;
    }

    static int days(CharSequence text, int least, int most) {
        double days = Numbers.number(text);
        if (days < least || days > most || days != Math.rint(days)) {
            throw refusal(
                    text, "is not a possible number of days.", "Give whole days from " + least + " to " + most + ".");
        }
        return (int) days;
    }

    static double daysWithFraction(CharSequence text, int most) {
        double days = Numbers.number(text);
        if (days < 0 || days > most) {
            throw refusal(text, "is not a possible number of days.", "Give from 0 to " + most + ".");
        }
        return days;
    }

    /** From 50 on, a number can only be a percentage. */
    static double share(CharSequence text) {
        String typed = text.toString();
        boolean marked = typed.endsWith("%");
        BigDecimal number =
                Numbers.decimal(marked ? typed.substring(0, typed.length() - 1).strip() : typed);
        BigDecimal share = marked || number.doubleValue() >= 50 ? number.movePointLeft(2) : number;
        if (share.signum() <= 0 || share.compareTo(HIGHEST_SERVICE) > 0) {
            throw refusal(
                    text,
                    "is not a service target that stock can meet.",
                    "Give a share above 0 and at most " + HIGHEST_SERVICE + ", such as 0.95 or 95%.");
        }
        return share.doubleValue();
    }

    private static BadInputException refusal(CharSequence text, String problem, String remedy) {
        return new BadInputException(BadInputException.quote(text.toString()) + " " + problem, remedy);
    }
}
