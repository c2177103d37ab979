package dev.almanac.domain.forecast.minvariance;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Chooses the blend whose one-step errors vary least when each window forecasts the newest period of the next. */
final class BlendSearch {
    /** Tenths first, then hundredths around the best until it stays put, tries a few hundred of the 5,151 blends. */
    private static final int COARSE_STEP = 10;

    private final List<Window> windows;
    private final int weekdays;
    private final SmoothingConstant constant;

    BlendSearch(List<Window> windows, int weekdays, SmoothingConstant constant) {
        this.windows = windows;
        this.weekdays = weekdays;
        this.constant = constant;
    }

    /** The line, if no blend is positive throughout. */
    Blend best() {
        Blend best = bestAround(Blend.LINE, Blend.WHOLE, COARSE_STEP);
        Blend centre;
        do {
            centre = best;
            best = bestAround(centre, COARSE_STEP / 2, 1);
        } while (!best.equals(centre));
        return best;
    }

    private Blend bestAround(Blend centre, int reach, int step) {
        Blend best = centre;
        double least = errorVariance(centre);
        for (int cubic = Math.max(0, centre.cubic() - reach); cubic <= centre.cubic() + reach; cubic += step) {
            int most = Math.min(centre.quadratic() + reach, Blend.WHOLE - cubic);
            for (int quadratic = Math.max(0, centre.quadratic() - reach); quadratic <= most; quadratic += step) {
                Blend blend = new Blend(quadratic, cubic);
                double variance = errorVariance(blend);
                if (variance < least) {
                    best = blend;
                    least = variance;
                }
            }
        }
        return best;
    }

    /** The paper's equation 26, or infinity for a blend that is not positive in every window. */
    private double errorVariance(Blend blend) {
        if (windows.stream().anyMatch(window -> window.trend(blend).isEmpty())) {
            return Double.POSITIVE_INFINITY;
        }
        double[] errors = new double[windows.size() - 1];
        for (int i = 0; i < errors.length; i++) {
            Window next = windows.get(i + 1);
            errors[i] = next.demand(next.size() - 1)
                    - new Decomposition(windows.get(i), blend, weekdays, constant).forecast(next.lastPeriod());
        }
        return StatUtils.variance(errors);
    }
}
