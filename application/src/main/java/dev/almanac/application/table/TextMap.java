package dev.almanac.application.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map by text that is asked with a cell as it stands, so that no string is made for each row. */
public final class TextMap<V> {
    private final Map<Key, V> values = new HashMap<>();
    private final Key probe = new Key("");

    public @Nullable V get(CharSequence text) {
        probe.text = text;
        return values.get(probe);
    }

    public void put(String text, V value) {
        values.put(new Key(text), value);
    }

    int size() {
        return values.size();
    }

    void clear() {
        values.clear();
    }

    /** Comparable, so that the map stays quick when many texts share a hash. */
    private static final class Key implements Comparable<Key> {
        private CharSequence text;

        Key(CharSequence text) {
            this.text = text;
        }

        @Override
        public int compareTo(Key other) {
            return CharSequence.compare(text, other.text);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && text.length() == that.text.length() && compareTo(that) == 0;
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int i = 0; i < text.length(); i++) {
                hash = 131 * hash + text.charAt(i);
            }
            return hash;
        }
    }
}
