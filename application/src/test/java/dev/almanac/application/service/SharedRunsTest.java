package dev.almanac.application.service;

import static dev.almanac.application.service.Service.NAME;
import static dev.almanac.application.service.Service.days;
import static dev.almanac.application.service.Service.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.dataset.Shelves;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        List<String> keys = IntStream.range(0, SERIES)
                .mapToObj(series -> series / 11 + "," + series % 11)
                .toList();
        service.demand(keys.stream()
                .map(key -> days(key, 0, 15, day -> 1 + chance.nextInt(4 + day % 7)))
                .collect(Collectors.joining()));
        service.put(
                InputKind.STOCK,
                keys.stream()
                        .map(key -> key + ",9,1\n")
                        .collect(Collectors.joining("", "item,location,on_hand,lead_time_days\n", "")));
        return service;
    }
}
