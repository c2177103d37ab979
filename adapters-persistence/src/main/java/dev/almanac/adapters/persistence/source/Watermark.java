package dev.almanac.adapters.persistence.source;

import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The greatest value so far of a column of dates, times or numbers. As text, its form tells its type. */
final class Watermark {
    private final int column;
    private final int type;
    private BigDecimal rank = BigDecimal.ZERO;
    private @Nullable Object greatest;

    Watermark(ResultSetMetaData columns, int column) throws SQLException {
        this.column = column;
        // PostgreSQL reports a time with a zone as one without.
        this.type = columns.getColumnTypeName(column).equals("timestamptz")
                ? Types.TIMESTAMP_WITH_TIMEZONE
                : columns.getColumnType(column);
    }

    static Object parse(String text) {
        try {
            if (text.matches("-?\\d+(\\.\\d+)?")) {
                return new BigDecimal(text);
            }
            return text.matches(".*T.*[-+Z].*")
                    ? OffsetDateTime.parse(text)
                    : text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text);
        } catch (DateTimeParseException unknown) {
            throw new BadInputException(
                    BadInputException.quote(text) + " cannot be a watermark.",
                    "Use a number, a date such as 2026-12-21, or a time such as 2026-12-21T02:00.");
        }
    }

    void see(ResultSet row) throws SQLException {
        if (row.getObject(column) == null) {
            return;
        }
        switch (type) {
            case Types.DATE -> {
                LocalDate date = row.getObject(column, LocalDate.class);
                keep(date, BigDecimal.valueOf(date.toEpochDay()));
            }
            case Types.TIMESTAMP -> {
                LocalDateTime time = row.getObject(column, LocalDateTime.class);
                keep(time, BigDecimal.valueOf(time.toInstant(ZoneOffset.UTC).toEpochMilli()));
            }
            case Types.TIMESTAMP_WITH_TIMEZONE -> {
                OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
                keep(time, BigDecimal.valueOf(time.toInstant().toEpochMilli()));
            }
            default -> keep(row.getBigDecimal(column).toPlainString(), row.getBigDecimal(column));
        }
    }

    Optional<String> text() {
        return Optional.ofNullable(greatest).map(Object::toString);
    }

    private void keep(Object value, BigDecimal itsRank) {
        if (greatest == null || itsRank.compareTo(rank) > 0) {
            greatest = value;
            rank = itsRank;
        }
    }
}
