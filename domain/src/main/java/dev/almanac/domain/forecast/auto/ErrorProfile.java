package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Spread;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;

/** How large a series' errors are at each lead, and how closely they move together. */
final class ErrorProfile {

    /** An event's effect is itself uncertain, by about a quarter of its logarithm. */
    private static final double EVENT_DOUBT = 0.25;

    private final double[] dispersions;
    private final double[] correlations;

    /** Both by band of leads, as in {@link ReplayErrors}. */
    ErrorProfile(double[] dispersions, double[] correlations) {
        this.dispersions = dispersions;
        this.correlations = correlations;
    }

    /**
     * Errors' standard deviation goes with the root of the level. Half of that is the long run's, since an item that has
     * gone quiet may come back, and one that has leapt may not stay.
     */
    static double scaleOfLevel(double level, Projections origin) {
        return Math.sqrt((level + origin.slowest()) / 2);
    }

    /** Variance goes with the factor to the power 1.25: between counts and proportions, and quick to work out by roots. */
    private static double scaleOfFactor(double factor) {
        double root = Math.sqrt(factor);
        return root * Math.sqrt(Math.sqrt(root));
    }

    static double[] scalesOf(double[] factors) {
        double[] scales = new double[factors.length];
        for (int t = 0; t < scales.length; t++) {
            scales[t] = scaleOfFactor(factors[t]);
        }
        return scales;
    }

    double dispersion(int band) {
        return dispersions[band];
    }

    double correlation(int band) {
        return correlations[band];
    }

    /**
     * @param factors of each period forecast
     * @param events the part of each that is due to events
     */
    Spread spread(Pace pace, double levelScale, double[] means, double[] factors, double[] events) {
        double[] sigmas = new double[means.length];
        for (int step = 0; step < sigmas.length; step++) {
            double scale = levelScale * scaleOfFactor(factors[step]);
            double doubt =
                    events[step] == 1 ? 0 : EVENT_DOUBT * means[step] * Math.min(1, Math.abs(Math.log(events[step])));
            sigmas[step] = Math.sqrt(dispersionAt(pace.placeOf(step + 1)) * scale * scale + doubt * doubt);
        }
        return (mean, firstStep, shares) -> {
            double together = 0;
            double apart = 0;
            for (int i = 0; i < shares.length; i++) {
                together += shares[i] * sigmas[firstStep + i];
                // Half a week has half the week's own noise, not a quarter of it.
                apart += shares[i] * sigmas[firstStep + i] * sigmas[firstStep + i];
            }
            double correlation =
                    shares.length == 1 && shares[0] == 1 ? 0 : correlationUpTo(firstStep + shares.length, pace);
            return DemandDistribution.of(mean, correlation * together * together + (1 - correlation) * apart);
        };
    }

    /** Past the last band, errors go on growing by the same power of the lead. */
    private double dispersionAt(double place) {
        int band = Math.min(Pace.BANDS - 2, (int) place);
        return dispersions[band] == 0
                ? 0
                : dispersions[band] * Math.pow(dispersions[band + 1] / dispersions[band], place - band);
    }

    private double correlationUpTo(int steps, Pace pace) {
        double place =
                Math.log((double) steps / pace.bandEnd(1)) / Math.log((double) pace.bandEnd(2) / pace.bandEnd(1));
        return correlations[1] + Math.max(0, Math.min(1, place)) * (correlations[2] - correlations[1]);
    }

    void save(StateWriter out) {
        out.numbers(dispersions).numbers(correlations);
    }

    static ErrorProfile restore(StateReader saved) {
        return new ErrorProfile(saved.numbers(), saved.numbers());
    }
}
