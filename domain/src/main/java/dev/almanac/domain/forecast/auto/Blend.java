package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.accuracy.ErrorTally;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.series.DemandHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The other methods that get a share of each forecast, because that did better on the end of the user's own series. */
record Blend(List<Member> members) {

    static final Blend NONE = new Blend(List.of());

    /** All series are tried on the same stretch of time, which is one throw of the dice. So shares go only part of the way. */
    private static final double TRUST = 0.6;

    /** Below this a method is not worth the time that it takes. */
    private static final double LEAST_SHARE = 0.1;

    /** A blend must take this share off the squared error, or more where the trial was small and may have been luck. */
    private static final double LEAST_GAIN = 0.01;

    private static final double LUCK = 0.5;

    /** No series counts for more than one whose errors are this many times those of the naive forecast. */
    private static final double WORST_SCALED_ERROR = 20;

    /** A method with its share in the series of one kind. */
    record Member(ForecastMethod method, Regularity takes, double share) {}

    /**
     * Holds back the end of each sampled series, and weighs the forecasts of it.
     *
     * @param own forecasts a series without any blend
     */
    static Blend learn(
            Census census, Function<Regularity, List<ForecastMethod>> candidates, Function<Subject, FittedModel> own) {
        return new Blend(Arrays.stream(Regularity.values())
                .flatMap(kind -> membersFor(kind, census, candidates.apply(kind), own))
                .toList());
    }

    /** The models of the members that take this history. */
    List<AutoModel.Share> fit(DemandHistory history, DemandCalendar calendar) {
        return members.stream()
                .filter(member -> Census.teaches(history)
                        && member.takes() == Regularity.of(history)
                        && member.method().objectionTo(history, calendar).isEmpty())
                .map(member -> new AutoModel.Share(member.method().fit(history, calendar), member.share()))
                .toList();
    }

    private static Stream<Member> membersFor(
            Regularity kind, Census census, List<ForecastMethod> candidates, Function<Subject, FittedModel> own) {
        if (candidates.isEmpty()) {
            return Stream.empty();
        }
        int count = candidates.size() + 1;
        ExactSums sums = new ExactSums(count * count, count * WORST_SCALED_ERROR);
        AtomicInteger tried = new AtomicInteger();
        census.overSample(series -> Optional.of(series)
                .filter(one -> Regularity.of(one.history()) == kind)
                .flatMap(one -> trial(one, candidates, own))
                .ifPresent(products -> {
                    sums.add(products);
                    tried.incrementAndGet();
                }));
        if (tried.get() == 0) {
            return Stream.empty();
        }

        double[] products =
                Arrays.stream(sums.totals()).map(sum -> sum / tried.get()).toArray();
        double[] alone = new double[count];
        alone[0] = 1;
        double[] weights = Mixture.weights(products, alone);
        double loss = IntStream.range(0, products.length)
                .mapToDouble(i -> weights[i / count] * weights[i % count] * products[i])
                .sum();
        if (loss > products[0] * (1 - LEAST_GAIN - LUCK / Math.sqrt(tried.get()))) {
            return Stream.empty();
        }
        return IntStream.range(1, count)
                .filter(i -> TRUST * weights[i] >= LEAST_SHARE)
                .mapToObj(i -> new Member(candidates.get(i - 1), kind, TRUST * weights[i]));
    }

    /** A method that cannot take the series would leave its share to the own forecast, and is scored as that. */
    private static Optional<double[]> trial(
            Subject series, List<ForecastMethod> candidates, Function<Subject, FittedModel> own) {
        DemandHistory all = series.history();
        DemandCalendar calendar = series.calendar();
        int held = Math.min(Pace.of(calendar.axis()).bandEnd(Pace.BANDS - 1), all.length() / 4);
        DemandHistory past = all.before(all.endPeriod() - held);
        if (held == 0 || !Census.teaches(past)) {
            return Optional.empty();
        }
        List<Forecast> forecasts =
                new ArrayList<>(List.of(own.apply(series.with(past)).forecast(held, calendar)));
        for (ForecastMethod method : candidates) {
            forecasts.add(
                    method.objectionTo(past, calendar).isPresent()
                            ? forecasts.get(0)
                            : method.fit(past, calendar).forecast(held, calendar));
        }

        int count = forecasts.size();
        int[] known = IntStream.range(past.endPeriod(), all.endPeriod())
                .filter(period -> DemandHistory.isKnown(all.at(period)))
                .toArray();
        double[] products = Mixture.products(
                forecasts.stream()
                        .map(forecast -> Arrays.stream(known)
                                .mapToDouble(period -> forecast.meanIn(period) - all.at(period))
                                .toArray())
                        .toArray(double[][]::new),
                known.length);
        // Over this, a series' squared errors come to its scaled error, whose mean a backtest reports as RMSSE.
        double squares = IntStream.range(0, count)
                .mapToDouble(i -> products[i * count + i])
                .average()
                .orElseThrow();
        double scale = Math.sqrt(squares
                * held
                * Math.max(
                        ErrorTally.naiveSquaredError(past, calendar.axis()),
                        squares / held / (WORST_SCALED_ERROR * WORST_SCALED_ERROR)));
        return scale > 0
                ? Optional.of(
                        Arrays.stream(products).map(product -> product / scale).toArray())
                : Optional.empty();
    }

    void save(StateWriter out) {
        out.whole(members.size());
        members.forEach(member ->
                out.text(member.method().name()).choice(member.takes()).number(member.share()));
    }

    static Blend restore(StateReader saved, Function<String, ForecastMethod> methods) {
        return new Blend(IntStream.range(0, saved.whole())
                .mapToObj(i -> new Member(methods.apply(saved.text()), saved.choice(Regularity.class), saved.number()))
                .toList());
    }
}
