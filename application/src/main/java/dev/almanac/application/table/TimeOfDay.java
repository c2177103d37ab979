package dev.almanac.application.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time that follows a date in a cell.
 *
 * @param start where it starts in the cell's text
 * @param offset from UTC, if the cell says
 */
record TimeOfDay(int start, LocalTime time, @Nullable ZoneOffset offset) {
    private static final String ZONE =
            " ?(?:(?<utc>Z|UTC|GMT)|[A-Z]{3,4})? ?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?$";

    private static final Pattern WITH_COLONS = Pattern.compile(
            "(?:T|,?\\h+)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::[0-6]\\d(?:[.,]\\d+)?)?(?:\\h?(?<half>[AaPp])\\.? ?[Mm]\\.?)?"
                    + ZONE);
    private static final Pattern COMPACT =
            Pattern.compile("(?<=^\\d{8})T?(?<hour>\\d\\d)(?<minute>\\d\\d)[0-6]\\d(?<half>)" + ZONE);

    /** Null if the text ends in no time, or in one that does not exist. */
    static @Nullable TimeOfDay ending(String text) {
        Matcher found = (text.indexOf(':') < 0 ? COMPACT : WITH_COLONS).matcher(text);
        if (!found.find()) {
            return null;
        }
        int hour = Integer.parseInt(found.group("hour"));
        String half = Objects.requireNonNullElse(found.group("half"), "");
        if (!half.isEmpty()) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String offset = found.group("offset") == null && found.group("utc") != null ? "Z" : found.group("offset");
        try {
            return new TimeOfDay(
                    found.start(),
                    LocalTime.of(hour, Integer.parseInt(found.group("minute"))),
                    offset == null ? null : ZoneOffset.of(offset));
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    /** The day in the zone at this time of the written day. A time without an offset is local already. */
    LocalDate dayIn(@Nullable ZoneId zone, LocalDate written) {
        return zone == null || offset == null
                ? written
                : written.atTime(time).atOffset(offset).atZoneSameInstant(zone).toLocalDate();
    }
}
