package dev.almanac.application.runs;

import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Subjects;
import dev.almanac.application.history.StoredSeries;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Survey;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets the method learn what the series share, with its surveys shared among servers. Each step starts the learning
 * over, answers the surveys that are done from the store, and breaks off at the first that is not.
 */
final class Learning {
    private final Claim claim;
    private final Studies studies;
    private final Preparation preparation;
    private final Store store;
    private final Shelves shelves;
    private final Findings findings;
    private final Forecaster untaught;

    /** Ends a replay at the survey that is due. */
    private static final class Reached extends RuntimeException {
        private final transient Survey survey;

        Reached(Survey survey) {
            this.survey = survey;
        }
    }

    private final class Replay implements Sweep {
        private final int roundsDone;
        private final Map<Predicate<Subject>, List<SeriesKey>> samples = new HashMap<>();
        private int round;
        private @Nullable Survey last;

        Replay(int roundsDone) {
            this.roundsDone = roundsDone;
        }

        @Override
        public void over(Consumer<Subject> visit) {
            visitPartitions(0, preparation.partitionCount(), series -> true, visit);
        }

        @Override
        public void over(Predicate<Subject> chosen, Consumer<Subject> visit) {
            // A method may go over its sample several times, and finding that takes a pass over all keys.
            List<SeriesKey> keys =
                    samples.computeIfAbsent(chosen, unused -> IntStream.range(0, preparation.partitionCount())
                            .mapToObj(number -> keysIn(number, chosen))
                            .flatMap(List::stream)
                            .toList());
            Selection.chunksOf(keys).forEach(chunk -> visit(chunk, visit));
        }

        @Override
        public void conduct(Survey survey) {
            if (findings.parts() == 1) {
                Sweep.super.conduct(survey);
            } else if (round == roundsDone) {
                throw new Reached(survey);
            } else {
                findings.addTo(survey, round++);
                last = survey;
            }
        }

        byte[] lessons() {
            if (!findings.areBy(untaught.version())) {
                throw anotherVersion();
            }
            return untaught.afterSeeing(this).lessons(studies.snapshot().axis());
        }
    }

    Learning(Claim claim, Studies studies, Preparation preparation) {
        this.claim = claim;
        this.studies = studies;
        this.preparation = preparation;
        this.store = claim.catalog().store();
        this.shelves = new Shelves(claim.run().dataset());
        this.findings = new Findings(store, claim.run(), preparation);
        this.untaught = studies.snapshot().settings().forecaster(claim.catalog().methods());
    }

    static boolean isOver(Store store, Run run) {
        return store.blocks().count(new Shelves(run.dataset()).learnt(run.number()), Selection.ALL) > 0;
    }

    /** Goes on from the findings of so many rounds, to the lessons or to the next round. */
    void learn(int roundsDone) {
        Replay replay = new Replay(roundsDone);
        try {
            Block lessons = new Block(Shelves.WHOLE, replay.lessons());
            ifStillAt(roundsDone, () -> {
                store.blocks().put(shelves.learnt(claim.run().number()), List.of(lessons));
                findings.forget();
            });
        } catch (Reached next) {
            ifStillAt(roundsDone, () -> findings.begin(roundsDone, untaught.version(), replay.last));
        }
    }

    void survey(int round, int part) {
        try {
            new Replay(round).lessons();
        } catch (Reached due) {
            visitPartitions(firstPartitionOf(part), firstPartitionOf(part + 1), due.survey::mayNeed, due.survey::visit);
            ifStillAt(round + 1, () -> findings.save(round, part, due.survey));
            return;
        }
        ifStillAt(round + 1, () -> {
            throw anotherVersion();
        });
    }

    private static Refusal anotherVersion() {
        return Refusal.conflict("The run was begun by another version of Almanac.", "Start a new run.");
    }

    /** A server that was taken for dead may come back when the others have gone on. */
    private void ifStillAt(int rounds, Runnable change) {
        claim.change(held -> {
            if (findings.rounds() == rounds && !isOver(store, held)) {
                change.run();
            }
            return held;
        });
    }

    private int firstPartitionOf(int part) {
        return preparation.partitionCount() * part / findings.parts();
    }

    /** Reads the demand of the chosen series only. */
    private void visitPartitions(int from, int until, Predicate<Subject> chosen, Consumer<Subject> visit) {
        IntStream.range(from, until).forEach(number -> visit(keysIn(number, chosen), visit));
    }

    private List<SeriesKey> keysIn(int partition, Predicate<Subject> chosen) {
        claim.check();
        Selection range = preparation.partition(partition);
        List<SeriesKey> all = Stream.concat(
                        studies.demand().series(range).stream().map(StoredSeries::key),
                        store.blocks().list(shelves.newItems(claim.run().number()), range).stream()
                                .map(Block::key))
                .toList();
        Subjects withoutDemand =
                studies.withoutDemand(all).subjects(studies.snapshot().horizon());
        DemandHistory unread = DemandHistory.of(studies.frame().endPeriod());
        return all.stream()
                .filter(key -> chosen.test(withoutDemand.of(new Series(key, unread))))
                .toList();
    }

    private void visit(List<SeriesKey> keys, Consumer<Subject> visit) {
        Study study = studies.of(keys);
        Subjects subjects = study.subjects(studies.snapshot().horizon());
        studies.workers()
                .forEach(
                        keys,
                        key -> visit.accept(subjects.of(study.panel().find(key).orElseThrow())));
    }
}
