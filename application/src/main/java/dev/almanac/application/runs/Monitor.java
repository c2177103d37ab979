package dev.almanac.application.runs;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.domain.control.ControlChart;
import dev.almanac.domain.control.TrackingSignal;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.series.DemandHistory;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Watches a series' one-step errors, whatever its method. A run of errors to one side is an alarm, and a single great
 * one is a suspected spike.
 */
final class Monitor implements FitLog {
    /** One error, however great, stays inside these limits; three great ones in a row do not. */
    static final ControlChart CHART = ControlChart.withSigmas(ControlChart.Kind.EWMA, 0.1, 3, 1.5);

    private static final double SPIKE_SIGMAS = 4;
    private static final int ERRORS_TO_JUDGE = 8;

    /** A period whose demand was not as expected. */
    record Surprise(int period, double error) {}

    private TrackingSignal signal;
    private @Nullable Surprise alarm;
    private @Nullable Surprise spike;
    private boolean raised;
    private int lastPeriod = Integer.MIN_VALUE;
    private DemandHistory history = DemandHistory.of(0);

    Monitor() {
        signal = new TrackingSignal(CHART, TrackingSignal.State.START);
    }

    /** Has it take the demand of the periods that it will hear of from this history. */
    Monitor over(DemandHistory demand) {
        history = demand;
        return this;
    }

    @Override
    public void oneStep(int period, double forecast) {
        // Time goes back when a series is fitted anew. What was found before then is still worth telling.
        if (period <= lastPeriod) {
            restart();
        }
        lastPeriod = period;
        double error = history.at(period) - forecast;
        if (!Double.isFinite(error)) {
            return;
        }
        TrackingSignal.State before = signal.state();
        // Rounding errors of a perfect forecast would look like a bias.
        signal.observe(Math.abs(error) < 1e-6 * forecast ? 0 : error);
        if (before.errors() >= ERRORS_TO_JUDGE) {
            if (signal.inAlarm()) {
                raised |= !before.alarm();
                alarm = later(alarm, new Surprise(period, signal.state().smoothedError()));
            }
            if (Math.abs(error) > Math.max(1, SPIKE_SIGMAS * Math.sqrt(before.scale()))) {
                spike = later(spike, new Surprise(period, error));
            }
        }
    }

    void restart() {
        signal = new TrackingSignal(CHART, TrackingSignal.State.START);
        lastPeriod = Integer.MIN_VALUE;
    }

    double signal() {
        return signal.value();
    }

    /** Whether an alarm began in the periods that it has heard of since it was unpacked. */
    boolean raisedAlarm() {
        return raised;
    }

    /** The last period in alarm, with the smoothed error then. */
    Optional<Surprise> alarm() {
        return Optional.ofNullable(alarm);
    }

    Optional<Surprise> spike() {
        return Optional.ofNullable(spike);
    }

    Packer packInto(Packer out) {
        TrackingSignal.State state = signal.state();
        out.number(state.smoothedError())
                .number(state.scale())
                .count(state.errors())
                .flag(state.alarm());
        Stream.of(alarm(), spike())
                .forEach(found -> out.list(
                        found.stream().toList(), one -> out.whole(one.period()).number(one.error())));
        return out;
    }

    static Monitor unpack(Unpacker in) {
        Monitor monitor = new Monitor();
        monitor.signal =
                new TrackingSignal(CHART, new TrackingSignal.State(in.number(), in.number(), in.size(), in.flag()));
        monitor.alarm = surprise(in).orElse(null);
        monitor.spike = surprise(in).orElse(null);
        return monitor;
    }

    private static Optional<Surprise> surprise(Unpacker in) {
        return in.list(() -> new Surprise((int) in.whole(), in.number())).stream()
                .findFirst();
    }

    private static Surprise later(@Nullable Surprise one, Surprise other) {
        return one != null && one.period() > other.period() ? one : other;
    }
}
