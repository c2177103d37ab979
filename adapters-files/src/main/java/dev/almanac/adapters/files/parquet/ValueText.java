package dev.almanac.adapters.files.parquet;

import dev.almanac.adapters.files.reading.Padding;
import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.function.Function;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Gives the values of a Parquet column as text: a date or time in ISO form, a number in plain form. */
record ValueText(PrimitiveType type) {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    boolean isNumber() {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return meaning instanceof DecimalLogicalTypeAnnotation
                || type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.DOUBLE
                || type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.FLOAT;
    }

    /** The library gives all kinds of bytes as strings, and those without a logical type in hexadecimal. */
    String of(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.getPrimitiveTypeName()) {
            case INT32 -> whole((Integer) value, type.stringifier()::stringify);
            case INT64 -> whole((Long) value, type.stringifier()::stringify);
            case FLOAT, DOUBLE ->
                Double.isFinite(((Number) value).doubleValue())
                        ? Amounts.plain(new BigDecimal(value.toString()))
                        : value.toString();
            case INT96 -> legacyTimestamp(ByteBuffer.wrap(bytes(value)).order(ByteOrder.LITTLE_ENDIAN));
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                Padding.strip(meaning == null ? new String(bytes(value), StandardCharsets.UTF_8) : value.toString());
            case BOOLEAN -> value.toString();
        };
    }

    private <N extends Number> String whole(N value, Function<N, String> otherwise) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(value.longValue()).toString();
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return Amounts.plain(BigDecimal.valueOf(value.longValue(), decimal.getScale()));
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            ChronoUnit unit =
                    switch (timestamp.getUnit()) {
                        case MILLIS -> ChronoUnit.MILLIS;
                        case MICROS -> ChronoUnit.MICROS;
                        case NANOS -> ChronoUnit.NANOS;
                    };
            return moment(Instant.EPOCH.plus(value.longValue(), unit), timestamp.isAdjustedToUTC());
        }
        return otherwise.apply(value);
    }

    /** As Spark and Impala write it: nanoseconds of the day, then the Julian day, in UTC. */
    private static String legacyTimestamp(ByteBuffer bytes) {
        Instant moment = Instant.EPOCH.plusNanos(bytes.getLong());
        return moment(moment.plus(bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS), true);
    }

    private static String moment(Instant moment, boolean utc) {
        return LocalDateTime.ofInstant(moment.truncatedTo(ChronoUnit.MINUTES), ZoneOffset.UTC) + (utc ? "Z" : "");
    }

    private static byte[] bytes(Object hexadecimal) {
        return HexFormat.of().parseHex(hexadecimal.toString().substring("0x".length()));
    }
}
