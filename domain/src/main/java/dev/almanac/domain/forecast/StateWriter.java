package dev.almanac.domain.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Packs a model's state for a {@link StateReader}, which must ask for the same things in the same order. Nothing is
 * rounded. Small whole numbers and repeated texts take a byte or two, and other numbers nine.
 */
public final class StateWriter {
    /** Comes before the bits of a number that is not a small whole one, and before a text that is new. */
    static final int IN_FULL = 0;

    private final Map<String, Integer> texts = new HashMap<>();
    private byte[] bytes = new byte[256];
    private int length;

    public StateWriter whole(long value) {
        // The sign goes last, so that small negative values are short too.
        return unsigned((value << 1) ^ (value >> (Long.SIZE - 1)));
    }

    public StateWriter flag(boolean value) {
        return unsigned(value ? 1 : 0);
    }

    /** By its position, so reordering the constants calls for a new {@link ForecastMethod#version()}. */
    public StateWriter choice(Enum<?> value) {
        return unsigned(value.ordinal());
    }

    public StateWriter number(double value) {
        int count = (int) value;
        if (count >= 0 && Double.compare(count, value) == 0) {
            return unsigned(count + 1L);
        }
        unsigned(IN_FULL);
        long bits = Double.doubleToLongBits(value);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            put(bits >>> shift);
        }
        return this;
    }

    public StateWriter text(String value) {
        Integer earlier = texts.putIfAbsent(value, texts.size());
        if (earlier != null) {
            return unsigned(earlier + 1L);
        }
        unsigned(IN_FULL).unsigned(value.length());
        value.chars().forEach(this::unsigned);
        return this;
    }

    public StateWriter numbers(double[] values) {
        unsigned(values.length);
        Arrays.stream(values).forEach(this::number);
        return this;
    }

    public StateWriter wholes(int[] values) {
        unsigned(values.length);
        Arrays.stream(values).forEach(this::whole);
        return this;
    }

    /** The number of entries, and then whatever {@code entry} writes of each. */
    public <K, V> StateWriter map(Map<K, V> map, BiConsumer<K, V> entry) {
        unsigned(map.size());
        map.forEach(entry);
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    /** Seven bits to a byte, the lowest first. The eighth says that more follow. */
    private StateWriter unsigned(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            put(rest | 0x80);
        }
        put(rest);
        return this;
    }

    private void put(long lowestByte) {
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length);
        }
        bytes[length++] = (byte) lowestByte;
    }
}
