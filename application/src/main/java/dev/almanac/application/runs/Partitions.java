package dev.almanac.application.runs;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The phase that does a run's partitions. Each is stored in one change, with a mark that it is done. */
final class Partitions {
    private final Claim claim;
    private final Setup setup;
    private final Store store;
    private final Run run;
    private final List<Selection> ranges;

    /** @param lastDecision the last that had been made when work on the partition began */
    private record Mark(long lastDecision, Tally tally) {}

    Partitions(Claim claim, Setup setup) {
        this.claim = claim;
        this.setup = setup;
        this.store = setup.store;
        this.run = setup.run;
        this.ranges = setup.preparation.partitions();
    }

    void doMissing() {
        IntStream.range(0, ranges.size())
                .filter(number -> markOf(number).isEmpty())
                .forEach(this::work);
    }

    /** Does those again that hold a series on which a planner has decided since. */
    void redoOvertaken() {
        long last = store.decisions().last(run.dataset());
        for (int number = 0; number < ranges.size(); number++) {
            long seen = markOf(number).orElseThrow().lastDecision();
            if (seen < last
                    && !store.decisions()
                            .after(run.dataset(), seen, ranges.get(number).page(0, 1))
                            .isEmpty()) {
                work(number);
            }
        }
    }

    Tally tally() {
        Tally all = new Tally();
        IntStream.range(0, ranges.size())
                .forEach(number -> all.add(markOf(number).orElseThrow().tally()));
        return all;
    }

    private void work(int number) {
        claim.check();
        Selection range = ranges.get(number);
        long lastDecision = store.decisions().last(run.dataset());
        long previous = setup.preparation.previousRun();
        List<Partition.Outcome> outcomes = new Partition(setup, range, run.number() + "-" + (number + 1) + "-")
                .scoring(previous)
                .work(
                        setup.preparation.refitsAll()
                                ? null
                                : store.runs().find(run.dataset(), previous).orElse(null));
        Tally tally = new Tally();
        outcomes.forEach(outcome -> tally.add(outcome.tally));
        claim.change(() -> {
            if (markOf(number).isPresent()) {
                store.blocks().remove(setup.shelves.states(run.number()), range);
                store.blocks().remove(setup.shelves.forecasts(run.number()), range);
                store.proposals().remove(run.dataset(), run.number(), range);
                store.alerts().remove(run.dataset(), run.number(), range);
            } else {
                Run held = claim.check();
                store.runs().put(held.progressed(held.seriesDone() + tally.count(Tally.Sum.SERIES), held.series()));
            }
            store.blocks()
                    .put(
                            setup.shelves.states(run.number()),
                            outcomes.stream()
                                    .flatMap(outcome -> Stream.ofNullable(outcome.state))
                                    .toList());
            store.blocks()
                    .put(
                            setup.shelves.forecasts(run.number()),
                            outcomes.stream()
                                    .flatMap(outcome -> Stream.ofNullable(outcome.forecast))
                                    .toList());
            store.proposals()
                    .add(outcomes.stream()
                            .flatMap(outcome -> Stream.ofNullable(outcome.proposal))
                            .toList());
            store.alerts()
                    .add(outcomes.stream()
                            .flatMap(outcome -> outcome.alerts.stream())
                            .toList());
            store.blocks()
                    .put(
                            setup.shelves.partitions(run.number()),
                            List.of(tally.packInto(new Packer().count(lastDecision))
                                    .toBlock(keyOf(number))));
            return tally;
        });
    }

    private Optional<Mark> markOf(int number) {
        return store.blocks()
                .find(setup.shelves.partitions(run.number()), keyOf(number))
                .map(Unpacker::new)
                .map(in -> new Mark(in.count(), Tally.unpack(in)));
    }

    private static SeriesKey keyOf(int number) {
        return SeriesKey.of(Integer.toString(number));
    }
}
