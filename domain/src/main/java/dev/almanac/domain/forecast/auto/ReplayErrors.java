package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The errors of a replay under chosen weights, by band of leads.
 *
 * @param dispersions the variance of an error over its {@link ErrorProfile#scale}; 0 where there was none
 * @param correlations the mean correlation of errors from the first lead up to the end of each band
 * @param count how many periods the errors are of
 */
record ReplayErrors(List<Double> dispersions, List<Double> correlations, int count) {

    /** The mean absolute error of a normal variable is this many times smaller than its standard deviation. */
    private static final double SIGMAS_PER_MAD = Math.sqrt(Math.PI / 2);

    /** Each origin here costs a whole horizon, so a daily replay takes only every third. */
    private static final int DAILY_THINNING = 3;

    static ReplayErrors of(Replay replay, LevelWeights weights) {
        Pace pace = Pace.of(replay.axis);
        int thinning = pace == Pace.DAILY && replay.origins.size() > pace.bandEnd(Pace.BANDS - 1) ? DAILY_THINNING : 1;
        double fading =
                Pace.fading(pace.errorHalfLifeYears * Pace.periodsPerYear(replay.axis) / (pace.stride * thinning));
        Tally tally = new Tally(replay, weights);
        double left = 1;
        for (int i = 0; i < replay.origins.size(); i += thinning, left *= fading) {
            tally.add(replay.origins.get(i), left);
        }
        return new ReplayErrors(
                IntStream.range(0, Pace.BANDS).mapToObj(tally::dispersion).toList(),
                IntStream.range(0, Pace.BANDS).mapToObj(tally::correlation).toList(),
                replay.scoredPeriods());
    }

    private static final class Tally {
        private final Replay replay;
        private final Pace pace;
        private final LevelWeights.AtLead usual;
        private final LevelWeights.AtLead[] leads;
        private final double[] factorScales;
        private final double[] squares = new double[Pace.BANDS];
        private final double[] absolutes = new double[Pace.BANDS];
        private final double[] scales = new double[Pace.BANDS];
        private final double[] crossProducts = new double[Pace.BANDS];
        private final double[] ownProducts = new double[Pace.BANDS];

        Tally(Replay replay, LevelWeights weights) {
            this.replay = replay;
            this.pace = Pace.of(replay.axis);
            this.usual = weights.at(pace.middleLead(1), replay.axis);
            this.leads = new LevelWeights.AtLead[pace.bandEnd(Pace.BANDS - 1)];
            Arrays.setAll(leads, step -> weights.at(step + 1, replay.axis));
            this.factorScales = ErrorProfile.scalesOf(replay.factors);
        }

        void add(Replay.Origin origin, double weight) {
            double levelScale = ErrorProfile.scaleOfLevel(usual.level(origin.projections()), origin.projections());
            int available = replay.demand.length - origin.next();
            double total = 0;
            double squareSum = 0;
            double scaleSum = 0;
            double squaredScaleSum = 0;
            for (int band = 0; band < Pace.BANDS; band++) {
                int end = Math.min(available, pace.bandEnd(band));
                for (int step = pace.bandStart(band); step < end; step++) {
                    int t = origin.next() + step;
                    if (DemandHistory.isKnown(replay.demand[t])) {
                        double forecast = replay.factors[t] * leads[step].level(origin.projections());
                        double error = replay.taken[t] - forecast;
                        double scale = levelScale * factorScales[t];
                        squares[band] += weight * error * error;
                        absolutes[band] += weight * Math.abs(replay.demand[t] - forecast) * scale;
                        scales[band] += weight * scale * scale;
                        total += error;
                        squareSum += error * error;
                        scaleSum += scale;
                        squaredScaleSum += scale * scale;
                    }
                }
                double others = scaleSum * scaleSum / squaredScaleSum - 1;
                if (2 * available > pace.bandEnd(band) && others > 0.01) {
                    crossProducts[band] += weight * (total * total - squareSum) / others;
                    ownProducts[band] += weight * squareSum;
                }
            }
        }

        /** Halfway between what squared and absolute errors say. Strays tell little about a 95% quantile, so only the second hold them in full. */
        double dispersion(int band) {
            return scales[band] > 0
                    ? Math.sqrt(squares[band] / scales[band]) * SIGMAS_PER_MAD * absolutes[band] / scales[band]
                    : 0;
        }

        double correlation(int band) {
            return ownProducts[band] > 0 ? Math.max(-0.05, Math.min(1, crossProducts[band] / ownProducts[band])) : 0;
        }
    }
}
