package dev.almanac.adapters.rest.pages;

import io.vertx.core.json.JsonObject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What {@code charts.js} is to draw. Dates are days since 1970, and a style is a name that the script and the CSS know. */
final class Chart {
    private final String unit;
    private final List<Trace> traces = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Set<Key> legend = new LinkedHashSet<>();
    private boolean yearless;
    private @Nullable Long from;

    /** A band has its lower edge in {@code low}. Null is a gap. */
    record Trace(String label, String style, List<Long> x, List<@Nullable Float> y, List<@Nullable Float> low) {}

    /** A stretch of days, both ends included. */
    record Mark(String label, String style, long from, long to) {}

    record Key(String label, String style) {}

    /** The unit labels the vertical axis. */
    Chart(String unit) {
        this.unit = unit;
    }

    <T> Chart line(String label, String style, List<T> rows, Function<T, LocalDate> date, ToDoubleFunction<T> value) {
        return add(new Trace(label, style, days(rows, date), values(rows, value), List.of()));
    }

    <T> Chart band(
            String label,
            String style,
            List<T> rows,
            Function<T, LocalDate> date,
            ToDoubleFunction<T> low,
            ToDoubleFunction<T> high) {
        return add(new Trace(label, style, days(rows, date), values(rows, high), values(rows, low)));
    }

    /** The legend names the kind, and the pointer shows the label. */
    Chart mark(Key kind, String label, LocalDate first, LocalDate last) {
        legend.add(kind);
        marks.add(new Mark(label, kind.style(), first.toEpochDay(), last.toEpochDay()));
        return this;
    }

    /** Its dates stand for days of any year. */
    Chart yearless() {
        yearless = true;
        return this;
    }

    /** What lies before this day shows only on request. */
    Chart startingAt(LocalDate day) {
        from = day.toEpochDay();
        return this;
    }

    public boolean hasEarlier() {
        Long start = from;
        return start != null && traces.stream().anyMatch(trace -> trace.x().get(0) < start);
    }

    public boolean hasData() {
        return !traces.isEmpty();
    }

    public String unit() {
        return unit;
    }

    public List<Key> legend() {
        return List.copyOf(legend);
    }

    public String json() {
        return JsonObject.of("unit", unit, "yearless", yearless, "from", from, "traces", traces, "marks", marks)
                .encode();
    }

    private Chart add(Trace trace) {
        if (trace.y().stream().anyMatch(Objects::nonNull)) {
            legend.add(new Key(trace.label(), trace.style()));
            traces.add(trace);
        }
        return this;
    }

    private static <T> List<Long> days(List<T> rows, Function<T, LocalDate> date) {
        return rows.stream().map(date).map(LocalDate::toEpochDay).toList();
    }

    private static <T> List<@Nullable Float> values(List<T> rows, ToDoubleFunction<T> value) {
        List<@Nullable Float> values = new ArrayList<>();
        rows.stream().mapToDouble(value).forEach(one -> values.add(Float.isFinite((float) one) ? (float) one : null));
        return values;
    }
}
