package dev.almanac.application.runs;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.application.store.Store;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Survey;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run's surveys have found so far, a block for each round and part. A round that is over has only its sum. */
final class Findings {
    /** Each part may have sums for every group, so more parts would cost more to store than they save. */
    private static final int MOST_PARTS = 32;

    private final Blocks blocks;
    private final Shelf shelf;
    private final int parts;

    Findings(Store store, Run run, Preparation preparation) {
        blocks = store.blocks();
        shelf = new Shelves(run.dataset()).findings(run.number());
        parts = Math.min(MOST_PARTS, preparation.partitionCount());
    }

    int parts() {
        return parts;
    }

    /** How many surveys have been begun. */
    int rounds() {
        return blocks.find(shelf, Shelves.WHOLE)
                .map(bytes -> new Unpacker(bytes).size())
                .orElse(0);
    }

    boolean has(int round, int part) {
        return blocks.count(shelf, Selection.matching(keyOf(round, part))) > 0;
    }

    /** One part is in memory at a time. */
    void addTo(Survey survey, int round) {
        for (int part = 0; part < parts; part++) {
            blocks.find(shelf, keyOf(round, part))
                    .ifPresent(bytes -> survey.add(new StateReader(new Unpacker(bytes).bytes())));
        }
    }

    void save(int round, int part, Survey survey) {
        StateWriter found = new StateWriter();
        survey.save(found);
        blocks.put(shelf, List.of(new Packer().bytes(found.toBytes()).toBlock(keyOf(round, part))));
    }

    /** Whether they are by this version of the method, or there are none. Another cannot read them. */
    boolean areBy(int version) {
        return blocks.find(shelf, Shelves.WHOLE).map(Unpacker::new).stream().allMatch(in -> {
            in.size();
            return in.text().equals(Integer.toString(version));
        });
    }

    /** @param last holds all that the round before has found, if there was one */
    void begin(int round, int version, @Nullable Survey last) {
        if (last != null) {
            blocks.remove(shelf, Selection.matching(SeriesKey.of(Integer.toString(round - 1), "")));
            save(round - 1, 0, last);
        }
        blocks.put(
                shelf,
                List.of(new Packer()
                        .count(round + 1L)
                        .text(Integer.toString(version))
                        .toBlock(Shelves.WHOLE)));
    }

    void forget() {
        blocks.remove(shelf, Selection.ALL);
    }

    private static SeriesKey keyOf(int round, int part) {
        return SeriesKey.of(Integer.toString(round), Integer.toString(part));
    }
}
