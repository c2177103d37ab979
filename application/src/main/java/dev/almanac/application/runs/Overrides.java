package dev.almanac.application.runs;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** A planner's overrides of one series' forecast, oldest first. Where they overlap, the latest holds. */
public record Overrides(SeriesKey key, List<Entry> entries) {
    /**
     * One override, of the periods that are dated from one day to another, both included.
     *
     * @param id the number of the decision that made it
     * @param amount the demand to expect in each period, or the factor on each period's forecast
     */
    public record Entry(
            long id,
            LocalDate from,
            LocalDate to,
            BigDecimal amount,
            boolean isFactor,
            String reason,
            String madeBy,
            Instant madeAt) {
        boolean covers(LocalDate date) {
            return !date.isBefore(from) && !date.isAfter(to);
        }
    }

    public static Overrides of(Block block) {
        Unpacker in = new Unpacker(block.bytes());
        return new Overrides(
                block.key(),
                in.list(() -> new Entry(
                        in.count(),
                        in.date(),
                        in.date(),
                        new BigDecimal(in.text()),
                        in.flag(),
                        in.text(),
                        in.text(),
                        Instant.ofEpochMilli(in.count()))));
    }

    public Block toBlock() {
        Packer out = new Packer();
        return out.list(entries, entry -> out.count(entry.id())
                        .date(entry.from())
                        .date(entry.to())
                        .text(entry.amount().toString())
                        .flag(entry.isFactor())
                        .text(entry.reason())
                        .text(entry.madeBy())
                        .count(entry.madeAt().toEpochMilli()))
                .toBlock(key);
    }

    IntPredicate covers(TimeAxis axis) {
        return period -> holding(axis.dateOf(period)).isPresent();
    }

    Forecast applyTo(Forecast forecast, TimeAxis axis) {
        return forecast.withMeans(period -> holding(axis.dateOf(period))
                .map(entry -> entry.amount().doubleValue() * (entry.isFactor() ? forecast.meanIn(period) : 1))
                .orElse(forecast.meanIn(period)));
    }

    private Optional<Entry> holding(LocalDate date) {
        return entries.stream().filter(entry -> entry.covers(date)).reduce((earlier, later) -> later);
    }
}
