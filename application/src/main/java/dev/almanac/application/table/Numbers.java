package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers with a decimal point and no thousands separators. */
public final class Numbers {
    /** More than any real quantity, and little enough that squares and sums of them cannot overflow. */
    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(15);

    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    /** A double holds this many digits, and their power of ten, exactly; so their quotient is rounded correctly. */
    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    public static BigDecimal decimal(CharSequence text) {
        String quoted = BadInputException.quote(text.toString());
        if (!DECIMAL.matcher(text).matches()) {
            throw new BadInputException(
                    quoted + " is not a number.",
                    "Write it like 1234.5: a decimal point, and no unit or thousands separator.");
        }
        BigDecimal number = new BigDecimal(text.toString());
        if (number.abs().compareTo(LARGEST) > 0) {
            throw new BadInputException(
                    quoted + " is too large.", "Keep amounts within 10^15; use a larger unit if need be.");
        }
        return number;
    }

    /** The same as {@link #decimal}, but quick and without garbage for plain digits. */
    public static double number(CharSequence text) {
        long digits = 0;
        long divisor = 0;
        int length = text.length();
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && length <= EXACT_DIGITS) {
                digits = digits * 10 + (c - '0');
                divisor *= 10;
            } else if (c == '.' && divisor == 0 && i > 0) {
                divisor = 1;
            } else {
                return decimal(text).doubleValue();
            }
        }
        return length == 0 ? decimal(text).doubleValue() : digits / (double) Math.max(1, divisor);
    }
}
