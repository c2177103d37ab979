package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.DemandHistory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A series' factors, learnt on top of the pool, and the replay of its level under them. */
final class SeriesFit {

    final Factors factors;

    /** Their product in each period of the history. */
    final double[] pastFactors;

    final double dispersion;
    final Replay replay;

    private SeriesFit(Factors factors, double[] pastFactors, double dispersion, Replay replay) {
        this.factors = factors;
        this.pastFactors = pastFactors;
        this.dispersion = dispersion;
        this.replay = replay;
    }

    /**
     * @param series whose groups to lean on. If it is like another series, it leans on that one's own factors instead.
     * @param history its own or, while it has none, the other's
     */
    static SeriesFit of(Pool pool, Subject series, DemandHistory history, DemandCalendar calendar) {
        Function<Term, Pool.Expectation> expected = expectations(pool, series);
        if (history.isEmpty()) {
            Map<Term, double[]> effects = new LinkedHashMap<>();
            for (Term term : Terms.of(calendar).all()) {
                Pool.Expectation ofGroups = expected.apply(term);
                effects.put(term, ofGroups.raw(ofGroups.effects()));
            }
            return new SeriesFit(
                    Factors.of(effects), new double[0], 0, new Replay(history, new double[0], 0, calendar.axis()));
        }
        Backfit backfit = Backfit.forSeries(history, calendar, expected);
        Factors factors = backfit.factors();
        double[] past = factors.over(calendar, history.firstPeriod(), history.length());
        double[] foreseen = backfit.withoutHindsight(past);
        return new SeriesFit(
                factors,
                past,
                backfit.dispersion(),
                new Replay(history, foreseen, backfit.dispersion(), calendar.axis()));
    }

    private static Function<Term, Pool.Expectation> expectations(Pool pool, Subject series) {
        Subject like = series.like();
        if (like == null || like.history().isEmpty()) {
            return pool.expectationsOf(series);
        }
        Function<Term, Pool.Expectation> ofLike = pool.expectationsOf(like);
        if (series.history().isEmpty()) {
            return ofLike;
        }
        Factors learnt =
                Backfit.forSeries(like.history(), like.calendar(), ofLike).factors();
        return term -> learnt.of(term)
                .map(effects -> ofLike.apply(term).following(effects))
                .orElseGet(() -> ofLike.apply(term));
    }
}
