package dev.almanac.application.store.memory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets one thread at a time at the maps of a store, and takes back what a change that failed did to them. */
final class Journal {
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Deque<Runnable> undo = new ArrayDeque<>();

    <T> T atomically(Supplier<T> work) {
        lock.lock();
        try {
            T result = work.get();
            if (lock.getHoldCount() == 1) {
                undo.clear();
            }
            return result;
        } finally {
            while (lock.getHoldCount() == 1 && !undo.isEmpty()) {
                undo.pop().run();
            }
            lock.unlock();
        }
    }

    /** Sets a key's value, or removes it for null. */
    <K, V> void set(Map<K, V> map, K key, @Nullable V value) {
        V earlier = value == null ? map.remove(key) : map.put(key, value);
        undo.push(() -> map.compute(key, (same, current) -> earlier));
    }
}
