package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.planning.PlannedItem;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.replenishment.Projection;
import dev.almanac.domain.replenishment.Proposal;
import dev.almanac.domain.series.SeriesKey;
import dev.almanac.domain.spike.Spike;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that lies behind a run's numbers for one series.
 *
 * @param published the forecast with the overrides in it; it may reach past the horizon
 * @param horizonEnd the period after the last one that the run published
 * @param planned null without a row of stock; it counts what has been approved since the run as on order
 */
public record SeriesReview(
        Subject series,
        SeriesForecast published,
        int horizonEnd,
        List<Spike> spikes,
        ErrorChart errors,
        Overrides overrides,
        @Nullable PlannedItem planned) {
    private static final int PERIODS_PAST_COVER = 3;

    /** Use case: work one series out again as the latest run did, from the model that it saved. */
    public static Optional<SeriesReview> of(Catalog catalog, Run run, SeriesKey key) {
        Setup setup = Setup.of(catalog, run, new Workers(1));
        return new Partition(setup, Selection.matching(key), "")
                .work(run).stream()
                        .filter(outcome -> outcome.forecast != null
                                && outcome.forecast.key().equals(key))
                        .findFirst()
                        .map(outcome -> of(setup, key, Objects.requireNonNull(outcome.published), outcome.planned));
    }

    private static SeriesReview of(
            Setup setup, SeriesKey key, SeriesForecast published, @Nullable PlannedItem planned) {
        Study study = setup.studies.of(List.of(key));
        Subject series = study.subjects(published.forecast().endPeriod() - setup.end())
                .of(study.panel().find(key).orElseThrow());
        // A run keeps only the chart's last state, so its past takes a fit.
        ErrorChart errors = new ErrorChart(series.history());
        setup.forecaster.forecast(series, 1, errors);
        return new SeriesReview(
                series,
                published,
                setup.end() + setup.horizon,
                setup.forecaster.spikesIn(series.history(), series.calendar()),
                errors,
                setup.store.blocks().find(setup.shelves.overrides(), List.of(key)).stream()
                        .map(Overrides::of)
                        .findFirst()
                        .orElseGet(() -> new Overrides(key, List.of())),
                planned);
    }

    /** A coming period's published forecast as a level times named factors. */
    public Breakdown breakdown(int period) {
        Breakdown own = published.model().breakdown(period, series.calendar());
        double mean = published.forecast().meanIn(period);
        if (overrides.covers(series.calendar().axis()).test(period)) {
            return own.reaching(mean, "override");
        }
        return mean > published.forecast().withoutLifts().meanIn(period) ? own.reaching(mean, "safety rule") : own;
    }

    /** The stock if so much more is ordered, until a little after the next order would arrive; empty without stock. */
    public List<Projection.Period> projection(BigDecimal order) {
        if (planned == null) {
            return List.of();
        }
        Proposal proposal = planned.proposal();
        LocalDate until = proposal.date().plusDays(proposal.item().supply().coverDays());
        List<Projection.Period> periods =
                Projection.of(proposal.item(), planned.demand(), order).periods();
        long covered =
                periods.stream().filter(period -> period.date().isBefore(until)).count();
        return periods.stream().limit(covered + PERIODS_PAST_COVER).toList();
    }
}
