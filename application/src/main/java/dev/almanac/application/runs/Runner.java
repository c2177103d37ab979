package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.history.DemandPulls;
import dev.almanac.application.store.Run;
import dev.almanac.domain.input.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Use case: do the steps of runs. A data set's runs take turns, oldest first. */
public final class Runner {
    private static final System.Logger LOG = System.getLogger(Runner.class.getName());

    /** A step that keeps failing, or keeps taking the server down, must not do so for ever. */
    private static final int MOST_ATTEMPTS = 4;

    private final Catalog catalog;
    private final Phases phases;
    private final Consumer<Run> ended;

    /** @param ended hears of each run that this server has published or given up */
    public Runner(Catalog catalog, DemandPulls sources, Workers workers, Consumer<Run> ended) {
        this.catalog = catalog;
        this.phases = new Phases(catalog, sources, workers);
        this.ended = ended;
    }

    /** How many steps this server should be given at a time. */
    public int stepsAtOnce() {
        return phases.stepsAtOnce();
    }

    /** The steps of a run that can be done now, in any order and side by side. */
    public List<Step> due(Run run) {
        return new Agenda(catalog.store(), run.dataset()).due(run.number());
    }

    /**
     * Does a step, and returns those that it has made due. If it throws, it should be tried again later, and so it
     * should if it was told to stop.
     *
     * @param failures how often it has thrown or been cut off before
     */
    public List<Step> perform(Step step, int failures, BooleanSupplier stopping) {
        Agenda agenda = new Agenda(catalog.store(), step.dataset());
        if (step.phase() != Step.Phase.PRUNE) {
            agenda.current()
                    .filter(run -> agenda.isDue(run, step))
                    .flatMap(run -> attempt(new Claim(catalog, run, stopping), step, failures))
                    .ifPresent(ended);
        } else if (failures < MOST_ATTEMPTS) {
            phases.prune(step.dataset());
        }
        return agenda.after(step);
    }

    /** Does without a queue: performs one step after the other, until no run is left or it is told to stop. */
    public void work(String dataset, BooleanSupplier stopping) {
        Deque<Step> steps = new ArrayDeque<>(
                new Agenda(catalog.store(), dataset).current().map(this::due).orElse(List.of()));
        while (!steps.isEmpty() && !stopping.getAsBoolean()) {
            steps.addAll(perform(steps.remove(), 0, stopping));
        }
    }

    /** Returns the run if this has ended it. */
    private Optional<Run> attempt(Claim claim, Step step, int failures) {
        if (failures >= MOST_ATTEMPTS) {
            return claim.fail(
                    "The run was cut off " + MOST_ATTEMPTS + " times at the same place. See the server's log.");
        }
        try {
            switch (step.phase()) {
                case PREPARE -> phases.prepare(claim);
                case LEARN -> phases.learn(claim, step.round());
                case SURVEY -> phases.survey(claim, step.round(), step.part());
                case PLAN -> phases.plan(claim, step.part());
                default -> {
                    return Optional.of(phases.publish(claim));
                }
            }
            return Optional.empty();
        } catch (Claim.Lost cancelledOrStopping) {
            return Optional.empty();
        } catch (BadInputException | Refusal refusal) {
            return claim.fail(String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            boolean tryAgain = failures + 1 < MOST_ATTEMPTS;
            if (OutOfMemory.caused(failure)) {
                // An upload may have filled the heap for a moment, and another server may have more.
                if (tryAgain) {
                    throw new IllegalStateException(OutOfMemory.ADVICE, failure);
                }
                return claim.fail(OutOfMemory.ADVICE);
            }
            if (tryAgain) {
                throw failure;
            }
            LOG.log(System.Logger.Level.ERROR, "Run " + step.run() + " of " + step.dataset() + " failed", failure);
            return claim.fail("The run failed unexpectedly; the server's log says why.");
        }
    }
}
