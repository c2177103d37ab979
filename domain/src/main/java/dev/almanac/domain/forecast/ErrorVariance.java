package dev.almanac.domain.forecast;

/** The mean squared one-step error: a plain mean at first, then one that fades, so that it follows the series. */
public record ErrorVariance(double value, int count) {
    public static final ErrorVariance NONE = new ErrorVariance(0, 0);

    /** About the last hundred errors count: enough for a steady estimate of a 95% quantile. */
    private static final double FADING = 0.02;

    public ErrorVariance after(double error) {
        return new ErrorVariance(next(value, count, error * error), count + 1);
    }

    /** The step of {@link #after(double)}, for loops that must not allocate. */
    public static double next(double value, int count, double squaredError) {
        return value + Math.max(FADING, 1.0 / (count + 1)) * (squaredError - value);
    }

    /** The variance; before any error has been seen, that of a guess that may be out by half the level. */
    public double orGuessFrom(double level) {
        return count > 0 ? value : level * level / 4;
    }

    public void save(StateWriter out) {
        out.number(value).whole(count);
    }

    public static ErrorVariance restore(StateReader saved) {
        return new ErrorVariance(saved.number(), saved.whole());
    }
}
