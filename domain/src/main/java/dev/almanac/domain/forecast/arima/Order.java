package dev.almanac.domain.forecast.arima;

import dev.almanac.domain.forecast.Setting;
import java.util.Optional;

/** The (p, d, q) of a model's plain or seasonal part. */
record Order(int ar, int differences, int ma) {
    static final Order NONE = new Order(0, 0, 0);

    static Setting<Order> setting(String name, Order highest, String meaning) {
        return Setting.of(
                name,
                meaning,
                "three whole numbers with commas between them, from " + NONE + " up to " + highest,
                text -> parse(text).filter(order -> order.isWithin(highest)));
    }

    private static Optional<Order> parse(String text) {
        String digits = text.replace(" ", "");
        return digits.matches("\\d,\\d,\\d")
                ? Optional.of(new Order(digits.charAt(0) - '0', digits.charAt(2) - '0', digits.charAt(4) - '0'))
                : Optional.empty();
    }

    private boolean isWithin(Order highest) {
        return ar <= highest.ar && differences <= highest.differences && ma <= highest.ma;
    }

    int coefficients() {
        return ar + ma;
    }

    @Override
    public String toString() {
        return ar + "," + differences + "," + ma;
    }
}
