package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The damped trend as a state-space model (McKenzie and Gardner 2010): each variant by likelihood, the best by AICc. */
public final class Damped implements SmoothingMethod {
    private static final String NAME = "damped";

    public static final MethodType TYPE = new MethodType(
            NAME,
            "State-space smoothing with a damped trend; its season and kind of error are chosen for each series",
            DampedSettings.ALL,
            given -> new Damped(DampedSettings.from(given)));

    /** The fewest periods for which even the simplest variant has an AICc. */
    private static final int LEAST_HISTORY = 5;

    private final DampedSettings settings;

    private Damped(DampedSettings settings) {
        this.settings = settings;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return new Needs(LEAST_HISTORY, settings.needsSeason(), settings.needsPositiveDemand())
                .objectionOf(this, history, calendar);
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        int seasonLength = calendar.axis().seasonLength();
        List<Estimate> estimates = new ArrayList<>();
        for (Season season : seasonsFor(history, seasonLength)) {
            Decomposition parts = Decomposition.of(history, season, seasonLength);
            for (Variant.Errors errors : errorsFor(history, season)) {
                Estimator estimator = new Estimator(history, parts, errors);
                settings.searches(season).forEach(search -> estimates.add(estimator.best(search)));
            }
        }
        // Simpler variants come first, and so win ties.
        Estimate best = Collections.min(estimates, Comparator.comparingDouble(Estimate::aicc));
        return new SmoothingModel(this, best.variant(), best.constants(), best.aicc(), best.after(history, log));
    }

    @Override
    public Intervals intervals() {
        return settings.intervals();
    }

    private List<Season> seasonsFor(DemandHistory history, int seasonLength) {
        if (settings.season().isPresent()) {
            return List.of(settings.season().get());
        }
        List<Season> seasons = new ArrayList<>(List.of(Season.values()));
        if (settings.needsSeason()) {
            seasons.remove(Season.NONE);
        } else if (!Decomposition.suits(history, seasonLength)) {
            return List.of(Season.NONE);
        }
        if (Needs.hasZeros(history)) {
            seasons.remove(Season.MULTIPLICATIVE);
        }
        return seasons;
    }

    private List<Variant.Errors> errorsFor(DemandHistory history, Season season) {
        if (settings.errors().isPresent()) {
            return List.of(settings.errors().get());
        }
        if (season == Season.MULTIPLICATIVE) {
            // Where the season grows with demand, so do the errors.
            return List.of(Variant.Errors.MULTIPLICATIVE);
        }
        return Needs.hasZeros(history) ? List.of(Variant.Errors.ADDITIVE) : List.of(Variant.Errors.values());
    }

    @Override
    public ModelSummary findings(Variant variant, Constants constants) {
        ModelSummary summary = ModelSummary.EMPTY
                .with("errors", Spelling.wordFor(variant.errors()))
                .with("seasonality", Spelling.wordFor(variant.season()))
                .with("alpha", constants.alpha())
                .with("beta", constants.beta())
                .with("gamma", constants.gamma())
                .with("phi", constants.phi())
                .with("persistence", constants.phi());
        if (constants.phi() < 1) {
            summary = summary.with("mean-run-length", constants.phi() / (1 - constants.phi()));
        }
        // A season that learns, or multiplies, changes the autocorrelations on which the match rests.
        if (constants.phi() > 0 && variant.season() == Season.NONE) {
            Optional<DifferenceProcess> match =
                    DifferenceProcess.standard(constants).matchingRandomForm();
            if (match.isPresent()) {
                summary = summary.with("random-alpha", 1 - match.get().theta())
                        .with("random-beta", match.get().gain());
            }
        }
        return summary;
    }
}
