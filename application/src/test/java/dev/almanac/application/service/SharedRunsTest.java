package dev.almanac.application.service;

import static dev.almanac.application.service.Service.NAME;
import static dev.almanac.application.service.Service.days;
import static dev.almanac.application.service.Service.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.decisions.Choice;
import dev.almanac.application.decisions.Review;
import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Subjects;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.runs.Analyses;
import dev.almanac.application.runs.Runner;
import dev.almanac.application.runs.Step;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.MethodCatalog;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stands in for a queue at its worst, and for several servers. */
class SharedRunsTest {
    private static final int SERIES = 2200;

    private final Service service = filled();

    @Test
    void stepsInAnyOrderAndTwiceOverOnTwoServersGiveOneServersBytes() {
        Service alone = filled();
        alone.run();
        Random chance = new Random(9);
        List<Runner> servers = List.of(service.runner, service.anotherRunner());

        List<Step> queue = new ArrayList<>(service.runner.due(request()));
        List<Step> done = new ArrayList<>();
        while (!queue.isEmpty()) {
            Step step = queue.remove(chance.nextInt(queue.size()));
            done.add(step);
            servers.parallelStream()
                    .flatMap(server -> server.perform(step, 0, () -> false).stream())
                    .distinct()
                    .filter(next -> !queue.contains(next))
                    .toList()
                    .forEach(queue::add);
            service.runner.perform(done.get(chance.nextInt(done.size())), 0, () -> false);
        }

        assertThat(done).contains(new Step(NAME, 1, Step.Phase.SURVEY, 3, 2), new Step(NAME, 1, Step.Phase.PLAN, 0, 2));
        assertThat(service.requests.get(NAME, 1)).isEqualTo(alone.requests.get(NAME, 1));
        assertThat(blocksOf(service)).isEqualTo(blocksOf(alone));
        assertThat(lines(service.results().proposals(Map.of(), null, null)))
                .hasSize(SERIES)
                .isEqualTo(lines(alone.results().proposals(Map.of(), null, null)));
    }

    /** The command line learns in one piece. */
    @Test
    void surveysInPartsTeachWhatOneOfAllSeriesDoes() {
        service.run();
        Study study = new Analyses(service.catalog, Service.WORKERS).study(NAME, Map.of(), note -> {});
        Subjects subjects = study.subjects(2);

        assertThat(service.store
                        .blocks()
                        .find(new Shelves(NAME).learnt(1), Shelves.WHOLE)
                        .orElseThrow())
                .isEqualTo(MethodCatalog.STANDARD
                        .forecaster("auto", Settings.NONE)
                        .afterSeeing(visit -> study.panel().series().stream()
                                .map(subjects::of)
                                .forEach(visit))
                        .lessons(study.panel().axis()));
    }

    @Test
    void onlyTheLastPartitionMakesThePublicationDue() {
        Run run = request();
        List<Step> partitions = partitionsOf(run);
        Step publish = new Step(NAME, 1, Step.Phase.PUBLISH);

        assertThat(perform(partitions.get(2))).isEmpty();
        assertThat(service.runner.due(run)).isEqualTo(partitions.subList(0, 2));
        assertThat(perform(publish)).isEqualTo(partitions.subList(0, 2));
        assertThat(perform(partitions.get(0))).isEmpty();
        assertThat(perform(partitions.get(1))).containsExactly(publish);
    }

    @Test
    void aPartitionThatEndsAfterItsRunWasCancelledAndPrunedLeavesNothing() {
        Step first = partitionsOf(request()).get(0);
        AtomicInteger checks = new AtomicInteger();

        service.runner.perform(first, 0, () -> {
            if (checks.incrementAndGet() == 1) {
                service.runner.due(service.requests.cancel(NAME, 1)).forEach(this::perform);
            }
            return false;
        });

        assertThat(service.store.blocks().shelves(NAME))
                .extracting(Shelf::kind)
                .doesNotContain("forecast", "state", "partition");
        assertThat(service.store.proposals().find(NAME, "1-1-1")).isEmpty();
    }

    @Test
    void aStepThatWasCutOffFourTimesEndsItsRunAndTheNextBegins() {
        Step first = partitionsOf(request()).get(0);
        assertThat(service.runner.due(request())).isEmpty();

        assertThat(service.runner.perform(first, 4, () -> false))
                .containsExactly(new Step(NAME, 2, Step.Phase.PREPARE), new Step(NAME, 1, Step.Phase.PRUNE));
        assertThat(service.requests.get(NAME, 1).failure()).contains("cut off 4 times");
    }

    @Test
    void aPartitionThatIsStoredCannotFailItsRun() {
        Step first = partitionsOf(request()).get(0);
        perform(first);

        service.runner.perform(first, 4, () -> false);

        assertThat(service.requests.get(NAME, 1).status()).isEqualTo(Run.Status.RUNNING);
    }

    @Test
    void aSurveyThatWakesUpAfterTheLearningDoesNoHarm() {
        Run run = request();
        Step late = new Step(NAME, 1, Step.Phase.SURVEY, 3, 0);
        for (List<Step> due = service.runner.due(run); !due.contains(late); due = service.runner.due(run)) {
            due.forEach(this::perform);
        }
        AtomicInteger checks = new AtomicInteger();

        service.runner.perform(late, 0, () -> {
            if (checks.incrementAndGet() == 1) {
                partitionsOf(run);
            }
            return false;
        });

        assertThat(service.store.blocks().count(new Shelves(NAME).findings(1), Selection.ALL))
                .isZero();
        assertThat(service.requests.get(NAME, 1).status()).isEqualTo(Run.Status.RUNNING);
    }

    /** The first and the last key of a partition are those that a search among the cuts could misplace. */
    @Test
    void ordersApprovedAtTheEdgesOfFinishedPartitionsAreNotProposedAgain() {
        service.put(InputKind.STOCK, stock(0));
        service.run();
        partitionsOf(request()).forEach(this::perform);
        List<Choice> edges = Stream.of("1-1-1000", "1-3-1")
                .map(id -> new Choice(id, 1, new BigDecimal(700), null))
                .toList();
        new Review(service.catalog).decide(NAME, Review.Verdict.APPROVE, edges, "ana");

        service.runner.work(NAME, () -> false);

        assertThat(Service.rows(service.results().proposals(Map.of(), null, null)))
                .filteredOn(row -> row.get("position").equals("700"))
                .extracting(row -> row.get("proposal_id") + " " + row.get("status"))
                .containsExactly("2-1-1000 unneeded", "2-3-1 unneeded");
    }

    @Test
    void aStepThatMeetsAFullHeapIsTriedAgainBeforeItsRunIsGivenUp() {
        Step first = partitionsOf(request()).get(0);
        BooleanSupplier full = () -> {
            throw new OutOfMemoryError();
        };

        assertThatThrownBy(() -> service.runner.perform(first, 0, full)).hasMessage(OutOfMemory.ADVICE);
        assertThat(service.requests.get(NAME, 1).failure()).isNull();

        service.runner.perform(first, 3, full);
        assertThat(service.requests.get(NAME, 1).failure()).isEqualTo(OutOfMemory.ADVICE);
    }

    private Run request() {
        return service.requests.request(NAME, "ana", null, false);
    }

    private List<Step> partitionsOf(Run run) {
        List<Step> due = service.runner.due(run);
        while (due.get(0).phase() != Step.Phase.PLAN) {
            due.forEach(this::perform);
            due = service.runner.due(run);
        }
        return due;
    }

    private List<Step> perform(Step step) {
        return service.runner.perform(step, 0, () -> false);
    }

    private static Map<Shelf, List<Block>> blocksOf(Service service) {
        return service.store.blocks().shelves(NAME).stream()
                .collect(Collectors.toMap(
                        Function.identity(), shelf -> service.store.blocks().list(shelf, Selection.ALL)));
    }

    private static Service filled() {
        Service service = new Service("period=day", "horizon=2");
        Random chance = new Random(4);
        service.demand(keys().map(key -> days(key, 0, 15, day -> 1 + chance.nextInt(4 + day % 7)))
                .collect(Collectors.joining()));
        service.put(InputKind.STOCK, stock(9));
        return service;
    }

    private static String stock(int onHand) {
        return keys().map(key -> key + "," + onHand + ",1\n")
                .collect(Collectors.joining("", "item,location,on_hand,lead_time_days\n", ""));
    }

    private static Stream<String> keys() {
        return IntStream.range(0, SERIES).mapToObj(series -> series / 11 + "," + series % 11);
    }
}
