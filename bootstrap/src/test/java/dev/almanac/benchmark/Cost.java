package dev.almanac.benchmark;

import java.time.Duration;
import java.util.Locale;

/** What a piece of work took of the clock, and of the processors. */
record Cost(Duration wall, Duration cpu) {

    double seconds() {
        return wall.toNanos() / 1e9;
    }

    double cpuSeconds() {
        return cpu.toNanos() / 1e9;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f s, with %.1f s of CPU", seconds(), cpuSeconds());
    }
}
