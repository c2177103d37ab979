package dev.almanac.domain.forecast.eventar;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.spike.SeasonalSpikes;
import dev.almanac.domain.spike.SpikeAnalyser;
import dev.almanac.domain.spike.SpikeAnalysis;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** AR(7) on weekly demand without its spikes, with the seasonal ones laid over the forecast where they next fall. */
public final class EventAr implements ForecastMethod {
    static final String NAME = "event-ar";

    /** Half a year leaves a little over two weeks to fit for each coefficient. */
    private static final int LEAST_HISTORY = 26;

    private static final Setting<Integer> DIFFERENCES = Setting.whole(
            "differences",
            0,
            Autoregression.MOST_DIFFERENCES,
            "Times that demand is differenced, 2 in the paper; if not given, chosen for each series");
    private static final Setting<Double> SPIKE_SIGMAS = Setting.number(
                    "spike-sigmas", 1, 10, "Standard deviations beyond which a second difference marks a spike")
            .byDefault(String.valueOf(SpikeAnalyser.STANDARD.sigmas()));
    private static final Setting<Integer> WEEKS_BEFORE = Setting.whole(
                    "event-weeks-before",
                    0,
                    12,
                    "Weeks before an event that move with it, if its own window is shorter")
            .byDefault(String.valueOf(SpikeAnalyser.STANDARD.weeksBefore()));
    private static final Setting<Integer> WEEKS_AFTER = Setting.whole(
                    "event-weeks-after", 0, 12, "Weeks after an event that move with it, if its own window is shorter")
            .byDefault(String.valueOf(SpikeAnalyser.STANDARD.weeksAfter()));

    public static final MethodType TYPE = new MethodType(
            NAME,
            "Weekly autoregression with seasonal spikes that follow moving events, under the safety rules",
            Stream.concat(
                            Stream.of(DIFFERENCES, SPIKE_SIGMAS, WEEKS_BEFORE, WEEKS_AFTER),
                            SafetyRules.SETTINGS.stream())
                    .toList(),
            settings -> SafetyRules.standard(settings).over(new EventAr(settings)));

    private final Optional<Integer> differences;
    private final SpikeAnalyser analyser;

    private EventAr(Settings settings) {
        differences = settings.find(DIFFERENCES);
        analyser = analyser(settings);
    }

    /** The analyser that the method uses under these settings; without any, the standard one. */
    public static SpikeAnalyser analyser(Settings settings) {
        return new SpikeAnalyser(settings.get(SPIKE_SIGMAS), settings.get(WEEKS_BEFORE), settings.get(WEEKS_AFTER));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Input> reads(Grain grain) {
        return Set.of(Input.ON_OFF_DRIVERS);
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        Grain grain = calendar.axis().grain();
        return grain == Grain.WEEK
                ? objectionIfShorter(LEAST_HISTORY, history, calendar)
                : Optional.of("is counted by " + grain + ", but " + NAME + " needs weeks (--period week)");
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        SpikeAnalysis analysis = analyser.analyse(history, calendar);
        double[] level = analysis.removeFrom(history);
        Autoregression autoregression = differences
                .map(given -> Autoregression.fit(level, given))
                .orElseGet(() -> Autoregression.fitBest(level));

        double[] spikes = analysis.seasonal().heights(history.firstPeriod(), history.endPeriod(), calendar);
        Baseline baseline = Baseline.startingAt(level[0], autoregression, analysis.finder());
        for (int week = 1; week < history.length(); week++) {
            int period = history.firstPeriod() + week;
            log.oneStep(period, baseline.nextWith(spikes[week]));
            baseline = baseline.after(history.at(period), spikes[week]);
        }
        return new EventArModel(history.endPeriod(), baseline, analysis.seasonal());
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return new EventArModel(saved.whole(), Baseline.restore(saved, calendar.axis()), SeasonalSpikes.restore(saved));
    }
}
