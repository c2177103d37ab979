package dev.almanac.application.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A map by text that is asked with cells as they stand, so that no string is made for each row. The text is spelt out
 * by {@link #start()} and {@link #append}, and is then what {@link #get()} and {@link #put} are about.
 *
 * <p>However a file is sorted, the same text tends to follow a text as did the last time, so that one is tried first.
 * The texts lie in one array in the order in which they came, which is then also the order in which they are read.
 */
public final class TextMap<V> {
    private static final int NONE = 0;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** Unknown to whoever wrote the file, who therefore cannot make all texts collide. */
    private final long seed = new SplittableRandom().nextLong();

    /** Entries are numbered from 1. The text that is being spelt out follows the last entry's. */
    private char[] texts = new char[64];

    private int[] ends = new int[8];
    private int[] followers = new int[8];
    private int[] slots = new int[16];
    private final List<V> values = new ArrayList<>();
    private int size;
    private int end;
    private int last = NONE;

    public TextMap<V> start() {
        end = ends[size];
        return this;
    }

    /** Adds a part to the text. Parts stay apart: "a" and "bc" are not "ab" and "c". */
    public TextMap<V> append(CharSequence part) {
        int length = part.length();
        int at = end;
        end = Math.addExact(at, length + 1);
        if (end > texts.length) {
            texts = Arrays.copyOf(texts, Math.max(end, 2 * texts.length));
        }
        for (int i = 0; i < length; i++) {
            texts[at + i] = part.charAt(i);
        }
        texts[at + length] = '\0';
        return this;
    }

    public @Nullable V get() {
        int entry = followers[last];
        if (entry == NONE || !matches(entry)) {
            entry = lookUp();
            if (entry == NONE) {
                return null;
            }
            followers[last] = entry;
        }
        last = entry;
        return values.get(entry - 1);
    }

    /** Gives a value to a text that has none. */
    public void put(V value) {
        values.add(value);
        if (++size == ends.length) {
            grow();
        }
        ends[size] = end;
        place(size);
        followers[last] = size;
        last = size;
    }

    int size() {
        return size;
    }

    private int lookUp() {
        int slot = slotOf(ends[size], end);
        while (slots[slot] != NONE && !matches(slots[slot])) {
            slot = after(slot);
        }
        return slots[slot];
    }

    private boolean matches(int entry) {
        return Arrays.equals(texts, ends[entry - 1], ends[entry], texts, ends[size], end);
    }

    private void grow() {
        ends = Arrays.copyOf(ends, 2 * size);
        followers = Arrays.copyOf(followers, 2 * size);
        slots = new int[4 * size];
        for (int entry = 1; entry < size; entry++) {
            place(entry);
        }
    }

    private void place(int entry) {
        int slot = slotOf(ends[entry - 1], ends[entry]);
        while (slots[slot] != NONE) {
            slot = after(slot);
        }
        slots[slot] = entry;
    }

    private int slotOf(int from, int until) {
        long hash = seed;
        for (int i = from; i < until; i++) {
            hash = Long.rotateLeft((hash ^ texts[i]) * SCATTER, Integer.SIZE);
        }
        return (int) hash & (slots.length - 1);
    }

    private int after(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
