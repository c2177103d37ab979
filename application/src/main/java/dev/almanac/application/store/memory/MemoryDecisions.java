package dev.almanac.application.store.memory;

import dev.almanac.application.store.Decision;
import dev.almanac.application.store.Decisions;
import dev.almanac.application.store.Selection;
import java.util.List;
import java.util.function.Function;

final class MemoryDecisions implements Decisions {
    final SortedRows<String, Long, Decision> rows;

    MemoryDecisions(Journal journal) {
        rows = new SortedRows<>(journal, Function.identity(), Decision::number);
    }

    @Override
    public long last(String dataset) {
        return rows.read(dataset, decisions -> decisions.isEmpty() ? 0L : decisions.lastKey());
    }

    @Override
    public List<Decision> after(String dataset, long number, Selection selection) {
        return rows.read(
                dataset,
                decisions -> SortedRows.page(
                        decisions.tailMap(number, false).values().stream()
                                .filter(decision -> selection.holds(decision.key())),
                        selection));
    }

    @Override
    public long count(String dataset, Selection selection) {
        return after(dataset, 0, selection.page(0, Integer.MAX_VALUE)).size();
    }

    @Override
    public void add(List<Decision> decisions) {
        rows.put(decisions, Decision::dataset);
    }
}
