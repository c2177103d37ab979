package dev.almanac.domain.forecast.yardstick;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Repeats the last known demand, or that of each season of a cycle: the best forecast of a random walk. */
public final class Naive implements ForecastMethod {
    private static final String PLAIN = "naive";
    private static final String SEASONAL = "seasonal-naive";
    private static final Setting<Integer> SEASON_LENGTH =
            Setting.whole("season-length", 2, 1000, "Periods in a cycle; if not given, a week of days, or else a year");

    public static final MethodType TYPE =
            new MethodType(PLAIN, "The last known period", List.of(), given -> new Naive(PLAIN, Optional.of(1)));

    public static final MethodType SEASONAL_TYPE = new MethodType(
            SEASONAL,
            "The same period of the last cycle",
            List.of(SEASON_LENGTH),
            given -> new Naive(SEASONAL, given.find(SEASON_LENGTH)));

    private final String name;
    private final Optional<Integer> seasonLength;

    private Naive(String name, Optional<Integer> seasonLength) {
        this.name = name;
        this.seasonLength = seasonLength;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        int cycle = cycleOn(calendar);
        long seasonsKnown = IntStream.range(history.firstPeriod(), history.endPeriod())
                .filter(period -> DemandHistory.isKnown(history.at(period)))
                .map(period -> Math.floorMod(period, cycle))
                .distinct()
                .limit(cycle)
                .count();
        if (seasonsKnown == cycle) {
            return Optional.empty();
        }
        return objectionIfShorter(cycle, history, calendar)
                .or(() -> Optional.of("has known demand for " + seasonsKnown + " of the "
                        + calendar.axis().grain().count(cycle) + " of a cycle, but " + name + " needs them all"));
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        double[] latest = new double[cycleOn(calendar)];
        Arrays.fill(latest, DemandHistory.UNKNOWN);
        return new Model(name, history.firstPeriod(), latest, new int[latest.length], ErrorVariance.NONE)
                .after(history.toArray(), log);
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return new Model(name, saved.whole(), saved.numbers(), saved.wholes(), ErrorVariance.restore(saved));
    }

    private int cycleOn(DemandCalendar calendar) {
        return seasonLength.orElse(calendar.axis().seasonLength());
    }

    /**
     * @param latest each season's last known demand
     * @param missed how often each season has been unknown since, which are steps that its walk took unseen
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays never leave the model.
    private record Model(String method, int nextPeriod, double[] latest, int[] missed, ErrorVariance steps)
            implements FittedModel {
        @Override
        public FittedModel update(double demand, DemandCalendar calendar) {
            DemandHistory.requireValid(demand);
            return after(new double[] {demand}, FitLog.NONE);
        }

        private Model after(double[] demand, FitLog log) {
            double[] last = latest.clone();
            int[] unseen = missed.clone();
            double variance = steps.value();
            int count = steps.count();
            for (int i = 0; i < demand.length; i++) {
                int season = seasonAt(i);
                if (DemandHistory.isKnown(last[season])) {
                    log.oneStep(nextPeriod + i, last[season]);
                }
                double change = demand[i] - last[season];
                if (DemandHistory.isKnown(change)) {
                    variance = ErrorVariance.next(variance, count++, change * change / (1 + unseen[season]));
                }
                if (DemandHistory.isKnown(demand[i])) {
                    last[season] = demand[i];
                    unseen[season] = 0;
                } else {
                    unseen[season]++;
                }
            }
            return new Model(method, nextPeriod + demand.length, last, unseen, new ErrorVariance(variance, count));
        }

        @Override
        public Forecast forecast(int horizon, DemandCalendar calendar) {
            double variance = steps.orGuessFrom(StatUtils.mean(latest));
            double[] means = new double[horizon];
            double[] shocks = new double[horizon];
            double[] response = new double[horizon];
            double[] factors = new double[horizon];
            Arrays.fill(factors, 1);
            for (int step = 0; step < horizon; step++) {
                means[step] = latest[seasonAt(step)];
                shocks[step] = Math.sqrt(variance * (step < latest.length ? 1 + missed[seasonAt(step)] : 1));
                response[step] = step % latest.length == 0 ? 1 : 0;
            }
            return new Forecast(nextPeriod, means, new InnovationSpread(shocks, response, factors));
        }

        @Override
        public ModelSummary summary(DemandCalendar calendar) {
            ModelSummary summary = ModelSummary.EMPTY.with("level", StatUtils.mean(latest));
            return latest.length == 1 ? summary : summary.with(SEASON_LENGTH.name(), latest.length);
        }

        @Override
        public void save(StateWriter out) {
            steps.save(out.whole(nextPeriod).numbers(latest).wholes(missed));
        }

        private int seasonAt(int step) {
            return Math.floorMod(nextPeriod + step, latest.length);
        }
    }
}
