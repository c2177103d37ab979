package dev.almanac.domain.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.almanac.domain.control.ControlChart.Kind;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.testing.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlChartTest {
    private static final int ERRORS = 300_000;

    @Test
    void ewmaDividesTheSmoothedErrorByTheStandardDeviation() {
        // Smoothed: 0.3, 0.17. The variance starts as a plain mean: (9 + 1)/2.
        assertThat(after(chart(Kind.EWMA, 0.1, 2.5), 3, -1).value()).isCloseTo(0.17 / Math.sqrt(5), within(1e-12));
    }

    @Test
    void theVarianceIsSmoothedByOneTwentiethWhateverLambdaIs() {
        TrackingSignal signal =
                new TrackingSignal(chart(Kind.SHEWHART, 0.1, 2.6), new TrackingSignal.State(0.5, 1, 100, false));
        signal.observe(-3);

        assertThat(signal.value()).isCloseTo(-3 / Math.sqrt(0.95 + 0.05 * 9), within(1e-12));
    }

    @Test
    void triggDividesTheSmoothedErrorByTheSmoothedAbsoluteError() {
        TrackingSignal signal =
                new TrackingSignal(chart(Kind.TRIGG, 0.2, 2), new TrackingSignal.State(1, 4, 100, false));
        signal.observe(-9);

        assertThat(signal.value()).isCloseTo((0.8 - 1.8) / (3.2 + 1.8), within(1e-12));
    }

    @Test
    void anAlarmStartsPastTheUpperLimitAndEndsInsideTheLowerOne() {
        TrackingSignal signal = new TrackingSignal(
                ControlChart.withSigmas(Kind.SHEWHART, 1, 2.6, 1), new TrackingSignal.State(0, 1, 100, false));
        List<Boolean> alarms = new ArrayList<>();
        for (double error : new double[] {2, -5, 2, 0.5, 2}) {
            signal.observe(error);
            alarms.add(signal.inAlarm());
        }

        assertThat(alarms).containsExactly(false, true, true, false, false);
    }

    @Test
    void aBiasRaisesAnAlarmWhereOneSpikeDoesNot() {
        ControlChart ewma = chart(Kind.EWMA, 0.1, 2.5);
        double[] noise = Fixtures.repeat(30, 1, -1);
        double[] bias = Fixtures.join(noise, Fixtures.repeat(12, 1));

        assertThat(ewma.upperLimit()).isCloseTo(0.573539, within(1e-6));
        assertThat(after(ewma, bias).inAlarm()).isTrue();
        assertThat(after(ewma, Fixtures.join(noise, new double[] {1000})).inAlarm())
                .isFalse();
        assertThat(after(chart(Kind.NONE, 0.1, 2.5), bias).inAlarm()).isFalse();
    }

    @Test
    void perfectForecastsGiveNoSignal() {
        assertThat(after(chart(Kind.TRIGG, 0.1, 2), 0, 0, 0).value()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.1, 0.15, 0.2, 0.3})
    void triggLimitsAgreeWithASimulation(double lambda) {
        // The signal as Trigg defines it, written out so that the simulation shares nothing with the chart.
        Random random = new Random(1964);
        double[] signals = new double[ERRORS];
        double error = 0;
        double absolute = 0.8;
        for (int i = 0; i < ERRORS; i++) {
            double next = random.nextGaussian();
            error = lambda * next + (1 - lambda) * error;
            absolute = lambda * Math.abs(next) + (1 - lambda) * absolute;
            signals[i] = Math.abs(error / absolute);
        }
        Arrays.sort(signals);

        double[] shares = {0.68, 0.95, 0.997};
        for (int sigmas = 1; sigmas <= 3; sigmas++) {
            assertThat(chart(Kind.TRIGG, lambda, sigmas).upperLimit())
                    .isCloseTo(signals[(int) (shares[sigmas - 1] * ERRORS)], within(0.03));
        }
    }

    @ParameterizedTest
    @CsvSource({"EWMA, 2, 0.035, 0.055", "TRIGG, 2, 0.04, 0.065", "SHEWHART, 2.6, 0.002, 0.005"})
    void noiseRaisesAlarmsAboutAsOftenAsANormalVariablePassesTheLimit(
            Kind kind, double sigmas, double least, double most) {
        Random random = new Random(1959);
        TrackingSignal signal = after(chart(kind, 0.1, sigmas));
        int alarms = 0;
        for (int i = 0; i < ERRORS; i++) {
            signal.observe(7 * random.nextGaussian());
            alarms += signal.inAlarm() ? 1 : 0;
        }

        assertThat(alarms / (double) ERRORS).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 2", "0.5, 2", "0.1, 3.5"})
    void triggHasNoLimitsOutsideItsTable(double lambda, double sigmas) {
        assertThatThrownBy(() -> chart(Kind.TRIGG, lambda, sigmas))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Use a lambda from 0.05 to 0.3");
    }

    private static ControlChart chart(Kind kind, double lambda, double sigmas) {
        return ControlChart.withSigmas(kind, lambda, sigmas, sigmas);
    }

    private static TrackingSignal after(ControlChart chart, double... errors) {
        TrackingSignal signal = new TrackingSignal(chart, TrackingSignal.State.START);
        Arrays.stream(errors).forEach(signal::observe);
        return signal;
    }
}
