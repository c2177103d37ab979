package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.Studies;
import dev.almanac.application.planning.Planner;
import dev.almanac.application.planning.Planning;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecaster.Forecaster;

/** What all partitions of a prepared run work with. */
final class Setup {
    final Store store;
    final Run run;
    final Shelves shelves;
    final Studies studies;
    final Preparation preparation;
    final Forecaster forecaster;
    final Planner planner;
    final int horizon;
    final double[] probabilities;

    Setup(Catalog catalog, Run run, Studies studies, Preparation preparation) {
        DatasetSettings settings = studies.snapshot().settings();
        Forecaster untaught = settings.forecaster(catalog.methods());
        this.store = catalog.store();
        this.run = run;
        this.shelves = new Shelves(run.dataset());
        this.studies = studies;
        this.preparation = preparation;
        this.forecaster = store.blocks()
                .find(shelves.learnt(run.number()), Shelves.WHOLE)
                .flatMap(bytes -> untaught.withLessons(bytes, studies.frame().axis()))
                .orElseThrow(() -> Refusal.conflict(
                        "Run " + run.number() + " was made by another version of " + untaught.name() + ".",
                        "Start a new run."));
        this.planner = new Planning(forecaster, settings.safetyRules(), run.asOf()).planner(studies.frame());
        this.horizon = studies.snapshot().horizon();
        this.probabilities = settings.quantiles().toArray();
    }

    /** That of a run which has succeeded. */
    static Setup of(Catalog catalog, Run run, Workers workers) {
        Store store = catalog.store();
        return new Setup(
                catalog,
                run,
                new Studies(catalog, Snapshot.of(store, run).orElseThrow(), workers),
                Preparation.of(store, run).orElseThrow());
    }

    TimeAxis axis() {
        return studies.frame().axis();
    }

    /** The first period to be forecast. */
    int end() {
        return studies.frame().endPeriod();
    }

    /** What happened from this period on is still news: in the last week of days, or else in the last period. */
    int newsFrom() {
        return end() - (axis().grain() == Grain.DAY ? axis().seasonLength() : 1);
    }
}
