package dev.almanac.application.packed;

import dev.almanac.application.store.Block;
import dev.almanac.domain.series.SeriesKey;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a block for an {@link Unpacker}, which must ask for the same things in the same order. Nothing is rounded. */
public final class Packer {
    /** Goes up whenever any block is laid out differently. Readers must go on reading every earlier one. */
    public static final int FORMAT = 1;

    static final int UNKNOWN = 0;
    static final int IN_FULL = 1;
    static final int FIRST_COUNT = 2;

    private byte[] bytes = new byte[128];
    private int length;

    public Packer() {
        count(FORMAT);
    }

    /** Zero or more, in seven bits to a byte, the lowest first. */
    public Packer count(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            put(rest | 0x80);
        }
        put(rest);
        return this;
    }

    /** Of either sign. */
    public Packer whole(long value) {
        return count((value << 1) ^ (value >> (Long.SIZE - 1)));
    }

    public Packer flag(boolean value) {
        return count(value ? 1 : 0);
    }

    /** Counts under 126 and NaN take one byte, and fractions nine. */
    public Packer number(double value) {
        if (Double.isNaN(value)) {
            return count(UNKNOWN);
        }
        if (value >= 0 && value == (int) value) {
            return count(FIRST_COUNT + (long) value);
        }
        count(IN_FULL);
        long bits = Double.doubleToLongBits(value);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            put(bits >>> shift);
        }
        return this;
    }

    public Packer date(LocalDate value) {
        return whole(value.toEpochDay());
    }

    public Packer text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Packer bytes(byte[] value) {
        count(value.length);
        makeRoom(value.length);
        System.arraycopy(value, 0, bytes, length, value.length);
        length += value.length;
        return this;
    }

    public <T> Packer list(Collection<T> values, Consumer<T> each) {
        count(values.size());
        values.forEach(each);
        return this;
    }

    public <K, V> Packer map(Map<K, V> values, Consumer<K> key, Consumer<V> value) {
        return list(values.entrySet(), entry -> {
            key.accept(entry.getKey());
            value.accept(entry.getValue());
        });
    }

    public Packer key(SeriesKey value) {
        return list(value.values(), this::text);
    }

    public Block toBlock(SeriesKey key) {
        return new Block(key, toBytes());
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    private void put(long lowestByte) {
        makeRoom(1);
        bytes[length++] = (byte) lowestByte;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
