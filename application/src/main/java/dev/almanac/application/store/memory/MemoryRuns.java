package dev.almanac.application.store.memory;

import dev.almanac.application.store.Run;
import dev.almanac.application.store.Runs;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

final class MemoryRuns implements Runs {
    final SortedRows<String, Long, Run> rows;

    MemoryRuns(Journal journal) {
        rows = new SortedRows<>(journal, Function.identity(), Run::number);
    }

    @Override
    public Optional<Run> find(String dataset, long number) {
        return rows.find(dataset, number);
    }

    @Override
    public List<Run> list(String dataset, Set<Run.Status> statuses) {
        return rows.read(dataset, runs -> runs.descendingMap().values().stream()
                .filter(run -> statuses.contains(run.status()))
                .toList());
    }

    @Override
    public void put(Run run) {
        rows.put(List.of(run), Run::dataset);
    }

    @Override
    public void remove(String dataset, long number) {
        rows.remove(dataset, run -> run.number() == number);
    }
}
