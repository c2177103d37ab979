package dev.almanac.application.store;

import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Who did what to a series, and when.
 *
 * @param number counts up from 1 within the data set
 * @param subject the id of the proposal or override
 * @param fromDate with {@code toDate}, the dates of an override
 */
public record Decision(
        String dataset,
        long number,
        Instant madeAt,
        String madeBy,
        String action,
        SeriesKey key,
        String subject,
        @Nullable BigDecimal quantity,
        @Nullable LocalDate fromDate,
        @Nullable LocalDate toDate,
        @Nullable String reason) {}
