package dev.almanac.domain.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what a {@link StateWriter} wrote. It trusts its bytes: whoever stores them must check that they are whole. */
public final class StateReader {
    private final List<String> texts = new ArrayList<>();
    private final byte[] bytes;
    private int position;

    public StateReader(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    public int whole() {
        return Math.toIntExact(longWhole());
    }

    public long longWhole() {
        long signLast = unsigned();
        return (signLast >>> 1) ^ -(signLast & 1);
    }

    public boolean flag() {
        return unsigned() != 0;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return type.getEnumConstants()[count()];
    }

    public double number() {
        long head = unsigned();
        if (head != StateWriter.IN_FULL) {
            return (double) (head - 1);
        }
        long bits = 0;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            bits |= (bytes[position++] & 0xFFL) << shift;
        }
        return Double.longBitsToDouble(bits);
    }

    public String text() {
        int head = count();
        if (head != StateWriter.IN_FULL) {
            return texts.get(head - 1);
        }
        StringBuilder text = new StringBuilder();
        for (int left = count(); left > 0; left--) {
            text.append((char) count());
        }
        texts.add(text.toString());
        return texts.get(texts.size() - 1);
    }

    public double[] numbers() {
        double[] values = new double[count()];
        Arrays.setAll(values, i -> number());
        return values;
    }

    public int[] wholes() {
        int[] values = new int[count()];
        Arrays.setAll(values, i -> whole());
        return values;
    }

    /** An unmodifiable map in the order in which it was written. */
    public <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            map.put(key.get(), value.get());
        }
        return Collections.unmodifiableMap(map);
    }

    private int count() {
        return Math.toIntExact(unsigned());
    }

    private long unsigned() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
