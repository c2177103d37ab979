package dev.almanac.application.store.memory;

import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Alerts;
import dev.almanac.application.store.Selection;
import dev.almanac.domain.series.SeriesKey;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

final class MemoryAlerts implements Alerts {
    private record Place(long run, SeriesKey key, String kind) implements Comparable<Place> {
        private static final Comparator<Place> ORDER =
                Comparator.comparing(Place::run).thenComparing(Place::key).thenComparing(Place::kind);

        @Override
        public int compareTo(Place other) {
            return ORDER.compare(this, other);
        }
    }

    final SortedRows<String, ?, Alert> rows;

    MemoryAlerts(Journal journal) {
        rows = new SortedRows<String, Place, Alert>(
                journal, Function.identity(), alert -> new Place(alert.run(), alert.key(), alert.kind()));
    }

    @Override
    public List<Alert> list(String dataset, long run, @Nullable String kind, Selection selection) {
        return SortedRows.page(
                selected(dataset, run, kind, selection).stream()
                        .sorted(Comparator.comparing(Alert::cost).reversed()),
                selection);
    }

    @Override
    public long count(String dataset, long run, @Nullable String kind, Selection selection) {
        return selected(dataset, run, kind, selection).size();
    }

    @Override
    public void add(List<Alert> alerts) {
        rows.put(alerts, Alert::dataset);
    }

    @Override
    public void remove(String dataset, long run, Selection selection) {
        rows.remove(dataset, alert -> alert.run() == run && selection.holds(alert.key()));
    }

    private List<Alert> selected(String dataset, long run, @Nullable String kind, Selection selection) {
        return rows.read(dataset, alerts -> alerts.values().stream()
                .filter(alert -> alert.run() == run && selection.holds(alert.key()))
                .filter(alert -> kind == null || kind.equals(alert.kind()))
                .toList());
    }
}
