package dev.almanac.application.runs;

import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Subjects;
import dev.almanac.application.history.StoredSeries;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives each series of a partition its model: the saved one moved forward where that still holds, else a new fit. */
final class Modelling {
    /** The safety rules read this much, and it is enough to tell a spike. */
    private static final int RECENT_WEEKS = 26;

    /**
     * A series with its forecast.
     *
     * @param series with its whole history if it was fitted, else with the recent part
     * @param state nothing for a series that fell back or has never sold, which is fitted in every run
     */
    record Modelled(
            Series series,
            DemandCalendar calendar,
            SeriesForecast result,
            boolean fitted,
            Monitor monitor,
            @Nullable SeriesState state) {}

    private final Setup setup;
    private final ToIntFunction<SeriesKey> horizons;
    private final Map<SeriesKey, SeriesState> saved = new HashMap<>();

    /** @param horizons how far each series must be forecast */
    Modelling(Setup setup, ToIntFunction<SeriesKey> horizons) {
        this.setup = setup;
        this.horizons = horizons;
    }

    /** Takes up the states that a run left of those series whose past has not been corrected since. */
    void resume(Run run, Selection selection, List<StoredSeries> series) {
        long seen = Snapshot.of(setup.store, run).orElseThrow().layout().revision();
        setup.store
                .blocks()
                .list(setup.shelves.states(run.number()), selection)
                .forEach(block -> saved.put(block.key(), SeriesState.of(block)));
        series.stream().filter(one -> one.correctedAt() > seen).forEach(one -> saved.remove(one.key()));
    }

    /** In any order. */
    List<Modelled> of(List<SeriesKey> keys) {
        int horizon = keys.stream().mapToInt(horizons).max().orElse(1);
        List<Modelled> done = new ArrayList<>();
        advance(keys.stream().filter(saved::containsKey).toList(), horizon, done);
        Set<SeriesKey> advanced = done.stream().map(one -> one.series().key()).collect(Collectors.toSet());
        List<SeriesKey> rest =
                keys.stream().filter(key -> !advanced.contains(key)).toList();
        if (!rest.isEmpty()) {
            Study study = setup.studies.of(rest);
            Subjects subjects = study.subjects(horizon);
            study.workers()
                    .inOrder(
                            rest,
                            key -> fit(
                                    study, subjects.of(study.panel().find(key).orElseThrow())),
                            done::add);
        }
        return done;
    }

    private void advance(List<SeriesKey> keys, int horizon, List<Modelled> done) {
        if (keys.isEmpty()) {
            return;
        }
        Study study = setup.studies.withoutDemand(keys);
        Subjects subjects = study.subjects(horizon);
        int oldest =
                saved.values().stream().mapToInt(SeriesState::knownUntil).min().orElseThrow();
        int from = Math.max(
                study.panel().firstPeriod(),
                Math.min(setup.end() - recentPeriods(), oldest - setup.axis().seasonLength()));
        Function<SeriesKey, double[]> demand = setup.studies.demand().fetch(keys, from);
        study.workers()
                .inOrder(
                        keys,
                        key -> {
                            SeriesState state = Objects.requireNonNull(saved.get(key));
                            double[] all = demand.apply(key);
                            int first = Math.max(from, state.launch());
                            DemandHistory recent = DemandHistory.recent(
                                    first,
                                    Arrays.copyOfRange(
                                            all, first - study.panel().firstPeriod(), all.length));
                            return advance(state, study, subjects.of(new Series(key, recent)));
                        },
                        moved -> moved.ifPresent(done::add));
    }

    private Optional<Modelled> advance(SeriesState state, Study study, Subject subject) {
        SeriesKey key = subject.key();
        DemandCalendar calendar = subject.calendar();
        FittedModel model =
                setup.forecaster.restore(state.model().bytes(), calendar).orElse(null);
        if (model == null || !holds(state, model.nextPeriod(), study)) {
            return Optional.empty();
        }
        Monitor monitor = state.monitor().over(subject.history());
        try {
            for (int period = model.nextPeriod(); period < setup.end(); period++) {
                monitor.oneStep(period, model.forecast(1, calendar).meanIn(period));
                model = model.update(subject.history().at(period), calendar);
            }
            if (monitor.raisedAlarm()) {
                return Optional.empty();
            }
            SeriesForecast result = new SeriesForecast(model, model.forecast(horizons.applyAsInt(key), calendar), null);
            return Optional.of(modelled(study, subject, result, monitor, state));
        } catch (ArithmeticException diverged) {
            return Optional.empty();
        }
    }

    private boolean holds(SeriesState state, int seenUntil, Study study) {
        SeriesKey key = state.model().key();
        boolean lateDemandArrived =
                state.knownUntil() < seenUntil && setup.studies.demand().knownUntil(key) > state.knownUntil();
        boolean historyDoubled = setup.end() - state.launch() >= 2 * (state.fittedUntil() - state.launch());
        return seenUntil <= setup.end()
                && !lateDemandArrived
                && !historyDoubled
                && state.circumstances() == SeriesState.circumstances(study, key, seenUntil);
    }

    private Modelled fit(Study study, Subject subject) {
        SeriesState earlier = saved.get(subject.key());
        Monitor monitor = earlier == null ? new Monitor() : earlier.monitor();
        monitor.restart();
        SeriesForecast result =
                setup.forecaster.forecast(subject, horizons.applyAsInt(subject.key()), monitor.over(subject.history()));
        return modelled(study, subject, result, monitor, null);
    }

    private Modelled modelled(
            Study study, Subject subject, SeriesForecast result, Monitor monitor, @Nullable SeriesState advanced) {
        SeriesKey key = subject.key();
        SeriesState state = setup.forecaster
                .save(result, subject.calendar())
                .filter(bytes -> !subject.history().isEmpty())
                .map(bytes -> new SeriesState(
                        new Block(key, bytes),
                        advanced == null ? subject.history().firstPeriod() : advanced.launch(),
                        advanced == null ? setup.end() : advanced.fittedUntil(),
                        setup.studies.demand().knownUntil(key),
                        SeriesState.circumstances(study, key, setup.end()),
                        monitor))
                .orElse(null);
        return new Modelled(
                new Series(key, subject.history()), subject.calendar(), result, advanced == null, monitor, state);
    }

    private int recentPeriods() {
        int weeks = Math.max(RECENT_WEEKS, setup.planner.rules().weeksRead());
        return setup.axis().grain() == Grain.DAY
                ? weeks * setup.axis().seasonLength()
                : 2 * setup.axis().seasonLength();
    }
}
