package dev.almanac.application.runs;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a run will go about its series.
 *
 * @param previousRun the last that had succeeded, if its forecasts are of the same periods; else 0
 * @param refitsAll whether the method has learnt anew, so that no saved model holds
 * @param learntOn the day after the history that the method learnt from
 * @param driverNames those that the method knew of then
 * @param cuts the last key of each partition but the last
 */
record Preparation(
        long previousRun,
        boolean refitsAll,
        LocalDate learntOn,
        List<String> driverNames,
        List<SeriesKey> cuts,
        long series,
        List<String> notes) {
    static Optional<Preparation> of(Store store, Run run) {
        return store.blocks()
                .find(new Shelves(run.dataset()).preparation(run.number()), Shelves.WHOLE)
                .map(Unpacker::new)
                .map(in -> new Preparation(
                        in.count(),
                        in.flag(),
                        in.date(),
                        in.list(in::text),
                        in.list(in::key),
                        in.count(),
                        in.list(in::text)));
    }

    Block toBlock() {
        Packer out = new Packer();
        return out.count(previousRun)
                .flag(refitsAll)
                .date(learntOn)
                .list(driverNames, out::text)
                .list(cuts, out::key)
                .count(series)
                .list(notes, out::text)
                .toBlock(Shelves.WHOLE);
    }

    int partitionCount() {
        return cuts.size() + 1;
    }

    Selection partition(int number) {
        return Selection.between(
                number == 0 ? null : cuts.get(number - 1), number == cuts.size() ? null : cuts.get(number));
    }

    int partitionOf(SeriesKey key) {
        int found = Collections.binarySearch(cuts, key);
        return found >= 0 ? found : -found - 1;
    }

    /** Together they hold every key that there can be. */
    List<Selection> partitions() {
        return IntStream.range(0, partitionCount()).mapToObj(this::partition).toList();
    }
}
