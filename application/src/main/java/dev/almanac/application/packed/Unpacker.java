package dev.almanac.application.packed;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote. */
public final class Unpacker {
    private final byte[] bytes;
    private int position;

    /** Refuses a format that is newer than this program. */
    public Unpacker(byte[] bytes) {
        this.bytes = bytes;
        long format = count();
        if (format > Packer.FORMAT) {
            throw new BadInputException(
                    "The data has blocks of format " + format + ", but this Almanac reads formats up to "
                            + Packer.FORMAT + ".",
                    "Use the newer Almanac that wrote them.");
        }
    }

    public long count() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** A count that is known to be small. */
    public int size() {
        return Math.toIntExact(count());
    }

    public long whole() {
        long signLast = count();
        return (signLast >>> 1) ^ -(signLast & 1);
    }

    public boolean flag() {
        return count() != 0;
    }

    public double number() {
        long head = count();
        if (head != Packer.IN_FULL) {
            return head == Packer.UNKNOWN ? Double.NaN : (double) (head - Packer.FIRST_COUNT);
        }
        long bits = 0;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            bits |= (bytes[position++] & 0xFFL) << shift;
        }
        return Double.longBitsToDouble(bits);
    }

    public LocalDate date() {
        return LocalDate.ofEpochDay(whole());
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public byte[] bytes() {
        int length = size();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    public <T> List<T> list(Supplier<T> each) {
        List<T> values = new ArrayList<>();
        for (int left = size(); left > 0; left--) {
            values.add(each.get());
        }
        return values;
    }

    /** In the order in which it was written. */
    public <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
        Map<K, V> values = new LinkedHashMap<>();
        for (int left = size(); left > 0; left--) {
            values.put(key.get(), value.get());
        }
        return values;
    }

    public SeriesKey key() {
        return new SeriesKey(list(this::text));
    }
}
