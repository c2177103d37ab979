package dev.almanac.application.store.memory;

import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Datasets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

final class MemoryDatasets implements Datasets {
    /** They form a single group. */
    private static final String ALL = "";

    private final SortedRows<String, String, Dataset> rows;

    MemoryDatasets(Journal journal) {
        rows = new SortedRows<>(journal, Function.identity(), Dataset::name);
    }

    @Override
    public Optional<Dataset> find(String name) {
        return rows.find(ALL, name);
    }

    @Override
    public List<Dataset> all() {
        return rows.read(ALL, datasets -> List.copyOf(datasets.values()));
    }

    @Override
    public void put(Dataset dataset) {
        rows.put(List.of(dataset), any -> ALL);
    }

    void delete(String name) {
        rows.remove(ALL, dataset -> dataset.name().equals(name));
    }
}
