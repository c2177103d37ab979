package dev.almanac.adapters.files.parquet;

import dev.almanac.adapters.files.reading.Padding;
import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;

/** Gives the values of a Parquet column as text: a date or time in ISO form, a number in plain form. */
record ValueText(PrimitiveType type) {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    boolean isNumber() {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return meaning instanceof DecimalLogicalTypeAnnotation
                || type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.DOUBLE
                || type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.FLOAT;
    }

    /** The value that the reader stands at. */
    String of(ColumnReader values) {
        if (values.getCurrentDefinitionLevel() < values.getDescriptor().getMaxDefinitionLevel()) {
            return "";
        }
        return switch (type.getPrimitiveTypeName()) {
            case INT32 -> whole(values.getInteger(), type.stringifier()::stringify);
            case INT64 -> whole(values.getLong(), type.stringifier()::stringify);
            case FLOAT -> plain(values.getFloat());
            case DOUBLE -> plain(values.getDouble());
            case INT96 -> legacyTimestamp(values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                Padding.strip(
                        type.getLogicalTypeAnnotation() == null
                                ? values.getBinary().toStringUsingUTF8()
                                : type.stringifier().stringify(values.getBinary()));
            case BOOLEAN -> String.valueOf(values.getBoolean());
        };
    }

    private static String plain(Number value) {
        return Double.isFinite(value.doubleValue())
                ? Amounts.plain(new BigDecimal(value.toString()))
                : value.toString();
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
}
