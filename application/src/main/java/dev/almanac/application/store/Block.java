package dev.almanac.application.store;

import dev.almanac.domain.series.SeriesKey;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Packed bytes about one series. Nobody changes them once they are in a block, and a store never looks into them. */
@SuppressWarnings("ArrayRecordComponent") // Millions pass through a run, so they are not copied.
public record Block(SeriesKey key, byte[] bytes) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Block that && key.equals(that.key) && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return bytes.length + " bytes of " + key;
    }
}
