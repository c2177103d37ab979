package dev.almanac.application.history;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.domain.calendar.Grain;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an upload of demand did.
 *
 * @param series how many the upload held
 * @param correctedSeries those whose past changed, so that the next run fits them anew
 * @param grain what each row was taken to stand for
 */
public record Receipt(
        long rows,
        long series,
        long newSeries,
        long correctedSeries,
        String grain,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    /** A day without a sale is no fault. */
    static Receipt ofNothing(Grain grain) {
        return new Receipt(0, 0, 0, 0, grain.toString(), null, null);
    }

    Packer packInto(Packer out) {
        return out.count(rows)
                .count(series)
                .count(newSeries)
                .count(correctedSeries)
                .text(grain)
                .date(Objects.requireNonNull(from))
                .date(Objects.requireNonNull(to));
    }

    static Receipt unpack(Unpacker in) {
        return new Receipt(in.count(), in.count(), in.count(), in.count(), in.text(), in.date(), in.date());
    }
}
