package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Where floating-point forecasts become the decimals that orders are worked out in. */
public final class Amounts {
    private static final int SIGNIFICANT_DIGITS = 6;
    private static final int MOST_DECIMALS = 12;

    private Amounts() {}

    /** Six significant digits, or all whole units. That drops the noise which would make 0.1 + 0.2 a fourth pack. */
    public static BigDecimal of(double amount) {
        BigDecimal exact = BigDecimal.valueOf(amount);
        int decimals = SIGNIFICANT_DIGITS - (exact.precision() - exact.scale());
        return exact.setScale(Math.max(0, Math.min(MOST_DECIMALS, decimals)), RoundingMode.HALF_UP);
    }

    /** An amount that came from the user, with all its digits but without the noise of having been summed. */
    public static BigDecimal exactly(double amount) {
        return BigDecimal.valueOf(amount).round(new MathContext(15));
    }

    /** Without exponent or trailing zeros. */
    public static String plain(BigDecimal amount) {
        return amount.stripTrailingZeros().toPlainString();
    }
}
