package dev.almanac.domain.control;

/** Follows one series' errors on a chart. It is mutable, for use inside a pass; {@link State} is what a model keeps. */
public final class TrackingSignal {
    /** The variance is smoothed slowly whatever lambda is, or it would rise with the bias that it is to measure. */
    private static final double VARIANCE_SMOOTHING = 0.05;

    /**
     * All that the signal remembers.
     *
     * @param scale the smoothed absolute error on Trigg's chart, else the smoothed squared error
     */
    public record State(double smoothedError, double scale, int errors, boolean alarm) {
        public static final State START = new State(0, 0, 0, false);
    }

    private final ControlChart chart;
    private final boolean trigg;
    private double smoothedError;
    private double scale;
    private int errors;
    private boolean alarm;

    public TrackingSignal(ControlChart chart, State state) {
        this.chart = chart;
        trigg = chart.kind() == ControlChart.Kind.TRIGG;
        smoothedError = state.smoothedError();
        scale = state.scale();
        errors = state.errors();
        alarm = state.alarm();
    }

    public void observe(double error) {
        errors++;
        smoothedError += chart.lambda() * (error - smoothedError);
        // The scale starts as a plain mean. Smoothed up from zero, it would raise an alarm on the first errors.
        double weight = Math.max(trigg ? chart.lambda() : VARIANCE_SMOOTHING, 1.0 / errors);
        scale += weight * ((trigg ? Math.abs(error) : error * error) - scale);
        alarm = Math.abs(value()) > (alarm ? chart.lowerLimit() : chart.upperLimit());
    }

    /** Positive when demand runs above the forecasts. */
    public double value() {
        return scale == 0 ? 0 : smoothedError / (trigg ? scale : Math.sqrt(scale));
    }

    public boolean inAlarm() {
        return alarm;
    }

    public State state() {
        return new State(smoothedError, scale, errors, alarm);
    }
}
