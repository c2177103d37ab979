package dev.almanac.adapters.rest.pages;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How numbers, dates and names read on a page. */
final class Figures {
    static final String NONE = "–";

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm z", Locale.ENGLISH);

    private Figures() {}

    /** An estimate: whole from 100 on, and to three digits or two decimals below. */
    static String amount(double value) {
        double size = Math.abs(value);
        return format(size >= 100 ? "#,##0" : size >= 10 ? "0.#" : "0.##", value);
    }

    /** A quantity that somebody counted or will order is never rounded. */
    static String exact(BigDecimal value) {
        return formatOf("#,##0.############").format(value);
    }

    /** An estimate in a column, where the decimal points should line up. */
    static String tenths(double value) {
        return format("#,##0.0", value);
    }

    static String money(double value) {
        return format("#,##0.00", value);
    }

    static String factor(double value) {
        return format("0.00", value);
    }

    static String percent(double share) {
        return format("#,##0.0%", share);
    }

    static String bias(double share) {
        return (share >= 0.0005 ? "+" : "") + percent(share);
    }

    static String day(LocalDate date) {
        return DAY.format(date);
    }

    static String period(TimeAxis axis, int period) {
        LocalDate date = axis.dateOf(period);
        return switch (axis.grain()) {
            case DAY -> WEEKDAY.format(date);
            case WEEK -> (date.equals(axis.firstDayOf(period)) ? "Week from " : "Week to ") + day(date);
            case MONTH -> MONTH.format(date);
            case QUARTER -> "Quarter from " + MONTH.format(date);
        };
    }

    static String time(@Nullable Instant instant, ZoneId zone) {
        return instant == null ? NONE : TIME.format(instant.atZone(zone)).replaceFirst(" Z$", " UTC");
    }

    static String duration(Duration length) {
        return length.toMinutes() > 0
                ? length.toMinutes() + " min " + length.toSecondsPart() + " s"
                : format("0.0", length.toMillis() / 1000.0) + " s";
    }

    static String name(SeriesKey key) {
        return key.values().isEmpty() ? "All demand" : String.join(" / ", key.values());
    }

    /** One of Almanac's own names, such as {@code stale-stock} or {@code OPEN}, as the start of a sentence. */
    static String words(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-_]", " ");
        return plain.isEmpty() ? plain : Character.toUpperCase(plain.charAt(0)) + plain.substring(1);
    }

    private static String format(String pattern, double value) {
        return Double.isFinite(value) ? formatOf(pattern).format(value).replaceFirst("^−(?=[0.%]+$)", "") : NONE;
    }

    private static DecimalFormat formatOf(String pattern) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        symbols.setMinusSign('−');
        DecimalFormat format = new DecimalFormat(pattern, symbols);
        format.setRoundingMode(RoundingMode.HALF_UP);
        return format;
    }
}
