package dev.almanac.adapters.files.excel;

import dev.almanac.adapters.files.reading.Padding;
import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's cells as text: a date in ISO form, a number in plain form, a formula by its saved value. */
final class CellText {
    private static final int SECONDS_OF_DAY = 86_400;
    private static final int LAST_SERIAL = 2_958_465;
    private static final int LARGEST_EXPONENT = 308;

    /** The digits that Excel shows; those after them are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general|standard)");
    private static final Pattern DATE_LETTERS = Pattern.compile("[dmyhsDMYHS]");

    private final LocalDate dayZero;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    CellText(boolean from1904) {
        dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    boolean isNumber(@Nullable Cell cell) {
        return cell != null && cell.getValue() instanceof BigDecimal && !isDate(cell);
    }

    String of(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || value == null) {
            return "";
        }
        if (!(value instanceof BigDecimal number) || Math.abs(number.scale()) > LARGEST_EXPONENT) {
            return Padding.strip(ExcelText.unescaped(value.toString()));
        }
        if (isDate(cell) && number.signum() >= 0 && number.doubleValue() <= LAST_SERIAL) {
            return moment(number.doubleValue());
        }
        String plain = Amounts.plain(number.scale() > 0 ? number.round(SHOWN) : number);
        // The format 000 shows the code 7 as 007, and that is how its owner knows it.
        String format = cell.getDataFormatString();
        boolean padded =
                format != null && format.length() > plain.length() && format.matches("0+") && plain.matches("\\d+");
        return padded && format != null ? format.substring(plain.length()) + plain : plain;
    }

    private String moment(double serial) {
        long seconds = Math.round(serial * SECONDS_OF_DAY);
        LocalTime time = LocalTime.ofSecondOfDay(seconds % SECONDS_OF_DAY);
        if (seconds < SECONDS_OF_DAY) {
            return time.toString();
        }
        LocalDate day = dayZero.plusDays(seconds / SECONDS_OF_DAY);
        return time.equals(LocalTime.MIDNIGHT) ? day.toString() : day + " " + time;
    }

    private boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return dateFormats.computeIfAbsent(format, code -> DATE_LETTERS
                    .matcher(LITERALS.matcher(code).replaceAll(""))
                    .find());
        }
        // The built-in date formats of East Asian editions, whose codes a file does not spell out.
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }
}
