package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.forecasting.Explaining;
import dev.almanac.application.forecasting.Explanation;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.SeriesFilter;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.StoredInputs;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Use cases: put what a data set stores before the analyses that the command line has. They store nothing. */
public record Analyses(Catalog catalog, Workers workers) {
    /** Some of the series that a filter selects, and how many there are in all. */
    public record Explained(List<Explanation> series, long total) {}

    /** Each series is fitted afresh to the demand that the latest run saw, with what that run's method had learnt. */
    public Explained explain(
            String dataset, Map<String, String> where, @Nullable Integer lastErrors, int skip, int limit) {
        Run run = Results.of(catalog, dataset, null).run();
        Setup setup = Setup.of(catalog, run, workers);
        SeriesFilter filter = new SeriesFilter(setup.studies.inputs(), where);
        SeriesFilter.Source<Block> forecasts =
                SeriesFilter.Source.of(catalog.store().blocks(), setup.shelves.forecasts(run.number()));
        List<SeriesKey> keys = new ArrayList<>();
        filter.forEach(forecasts, skip, limit, block -> keys.add(block.key()));
        Study study = setup.studies.of(keys);
        return new Explained(
                new Explaining(setup.forecaster, setup.horizon, Map.of(), lastErrors).ofTaught(study, keys),
                filter.count(forecasts));
    }

    /** The selected series as they are stored now, in memory. A method that pools series sees only these. */
    public Study study(String dataset, Map<String, String> where, Notes notes) {
        Studies studies = new Studies(catalog, Snapshot.now(catalog, dataset), workers);
        List<SeriesKey> keys = new ArrayList<>(where.isEmpty() ? studies.newItems() : List.of());
        new SeriesFilter(studies.inputs(), where)
                .forEach(catalog.store().blocks(), new Shelves(dataset).series(), block -> keys.add(block.key()));
        if (keys.isEmpty()) {
            throw Refusal.notFound("No series matches the filter.", "Spell its values as the demand does.");
        }
        DemandPanel frame = studies.frame();
        if ((long) keys.size() * (frame.endPeriod() - frame.firstPeriod()) * Double.BYTES
                > Runtime.getRuntime().maxMemory() / 2) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "The histories of " + Notes.count(keys.size(), "series") + " do not fit in the server's memory.",
                    "Filter them by a key column or grouping.");
        }
        Study study = studies.of(keys);
        return new Study(
                study.panel(), study.region(), study.drivers(), study.attributes(), study.holidays(), workers, notes);
    }

    /** The selected rows of stock, without open orders or lots. */
    public List<StockItem> stock(String dataset, Map<String, String> where) {
        StoredInputs inputs = new StoredInputs(catalog.store(), Snapshot.now(catalog, dataset));
        if (inputs.snapshot().input(InputKind.STOCK).isEmpty()) {
            throw Refusal.conflict(dataset + " has no stock yet.", "Send it first.");
        }
        List<StockItem> items = new ArrayList<>();
        new SeriesFilter(inputs, where)
                .inChunks(
                        new SeriesFilter.Source<StockItem>(
                                (selection, taker) -> selection.inChunks(inputs::plainStock, StockItem::key, taker),
                                selection -> inputs.plainStock(selection).size(),
                                StockItem::key),
                        items::addAll);
        return items;
    }
}
