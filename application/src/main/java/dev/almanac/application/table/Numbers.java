package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers with a decimal point and no thousands separators, as options have them. For cells, see {@link Column}. */
public final class Numbers {
    /** In place of a decimal mark, where only whole numbers are wanted. */
    static final int NO_MARK = -1;

    /** More than any real quantity, and little enough that squares and sums of them cannot overflow. */
    private static final double LARGEST = 1e15;

    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

    /** A double holds this many digits, and their power of ten, exactly; so their quotient is rounded correctly. */
    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    public static BigDecimal decimal(CharSequence text) {
        number(text);
        return new BigDecimal(text.toString());
    }

    /** The same as {@link #decimal}, but quick and without garbage for plain digits. */
    public static double number(CharSequence text) {
        double simple = simple(text, '.');
        return Double.isNaN(simple) ? checked(text) : simple;
    }

    /** The value of a few digits, with at most a minus in front and this decimal mark among them; otherwise NaN. */
    static double simple(CharSequence text, int mark) {
        int length = text.length();
        int start = length > 1 && text.charAt(0) == '-' ? 1 : 0;
        if (length == 0 || length - start > EXACT_DIGITS) {
            return Double.NaN;
        }
        long digits = 0;
        long divisor = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (NumberText.isDigit(c)) {
                digits = digits * 10 + (c - '0');
                divisor *= 10;
            } else if (c == mark && divisor == 0 && i > start) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        double whole = (double) (start == 0 ? digits : -digits);
        return divisor == 0 ? whole : whole / (double) divisor;
    }

    private static double checked(CharSequence text) {
        String typed = text.toString();
        if (!DECIMAL.matcher(typed).matches()) {
            throw new BadInputException(
                    BadInputException.quote(typed) + " is not a number.", "Write it like 1234.5, without a unit.");
        }
        double number = Double.parseDouble(typed);
        if (Math.abs(number) > LARGEST) {
            throw new BadInputException(
                    BadInputException.quote(typed) + " is too large.",
                    "Keep amounts within 10^15; use a larger unit if need be.");
        }
        // Adding zero turns -0 into 0.
        return number + 0.0;
    }
}
