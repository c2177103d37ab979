package dev.almanac.domain.forecast.arima;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.BoxSearch;
import dev.almanac.domain.forecast.BoxSearch.Range;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** ARIMA(p,d,q)(P,D,Q) of a given order, fitted by conditional least squares. */
public final class Arima implements ForecastMethod {
    static final String NAME = "arima";

    private static final Setting<Order> ORDER = Order.setting(
                    "order", new Order(5, 2, 5), "Autoregressive terms, differences and moving-average terms: p,d,q")
            .byDefault("2,1,1");
    private static final Setting<Order> SEASONAL_ORDER = Order.setting(
                    "seasonal-order",
                    new Order(2, 1, 2),
                    "The same for the season, which is a week of days or else a year")
            .byDefault("1,0,1");

    public static final MethodType TYPE =
            new MethodType(NAME, "Seasonal ARIMA of a given order", List.of(ORDER, SEASONAL_ORDER), Arima::new);

    /** With fewer periods than this for each coefficient, and for the variance, the fit is mostly noise. */
    private static final int PERIODS_PER_PARAMETER = 3;

    /** Terms that nearly cancel give the loss several valleys. Past this many, a grid costs more than the search. */
    private static final int MOST_COEFFICIENTS_ON_A_GRID = 8;

    private final Order plain;
    private final Order seasonal;
    private final BoxSearch search;

    private Arima(Settings settings) {
        plain = settings.get(ORDER);
        seasonal = settings.get(SEASONAL_ORDER);
        BoxSearch box = BoxSearch.over(
                Stream.of(plain, seasonal).flatMap(Coefficients::rangesOf).toArray(Range[]::new));
        search = box.freeCount() <= MOST_COEFFICIENTS_ON_A_GRID ? box.afterGridOf(2) : box;
    }

    @Override
    public String name() {
        return NAME;
    }

    /** After differencing, the furthest seasonal term needs a whole cycle to be measured on. */
    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        int season = calendar.axis().seasonLength();
        int cycles = seasonal.coefficients() == 0 ? 0 : Math.max(seasonal.ar(), seasonal.ma()) + 1;
        int differenced = Math.max(cycles * season, PERIODS_PER_PARAMETER * (search.freeCount() + 1));
        return objectionIfShorter(differencing(season).degree() + differenced, history, calendar);
    }

    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        int season = calendar.axis().seasonLength();
        LagPolynomial differencing = differencing(season);
        double mean = hasMean() ? history.known().average().orElseThrow() : 0;
        double[] best =
                search.minimise(point -> run(equationAt(point, differencing, mean, season), history, FitLog.NONE)
                        .sumOfSquaredErrors());
        Trace trace = run(equationAt(best, differencing, mean, season), history, log);
        int errors = (int) history.known().count() - differencing.degree();
        double variance = trace.sumOfSquaredErrors() / (errors - search.freeCount() - (hasMean() ? 1 : 0));
        return new ArimaModel(this, best, history.endPeriod(), trace.continued(0), new ErrorVariance(variance, errors));
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        int season = calendar.axis().seasonLength();
        double[] point = saved.numbers();
        Equation equation = equationAt(point, differencing(season), saved.number(), season);
        return new ArimaModel(this, point, saved.whole(), Trace.restore(equation, saved), ErrorVariance.restore(saved));
    }

    ModelSummary describe(double[] point, double mean, int season) {
        ModelSummary summary = ModelSummary.EMPTY
                .with(ORDER.name(), plain.toString())
                .with(SEASONAL_ORDER.name(), seasonal.toString())
                .with("season-length", season);
        summary = seasonalAt(point, season).addTo(plainAt(point).addTo(summary, ""), "seasonal-");
        return hasMean() ? summary.with("mean", mean) : summary;
    }

    private boolean hasMean() {
        return plain.differences() + seasonal.differences() == 0;
    }

    private Equation equationAt(double[] point, LagPolynomial differencing, double mean, int season) {
        Coefficients first = plainAt(point);
        Coefficients second = seasonalAt(point, season);
        return new Equation(
                differencing, first.ar().times(second.ar()), first.ma().times(second.ma()), mean);
    }

    private LagPolynomial differencing(int season) {
        return LagPolynomial.differences(plain.differences(), 1)
                .times(LagPolynomial.differences(seasonal.differences(), season));
    }

    private Coefficients plainAt(double[] point) {
        return Coefficients.at(point, 0, plain, 1);
    }

    private Coefficients seasonalAt(double[] point, int season) {
        return Coefficients.at(point, plain.coefficients(), seasonal, season);
    }

    /** The fit is conditional on differences and errors of zero before the first period that can be differenced. */
    private static Trace run(Equation equation, DemandHistory history, FitLog log) {
        Trace trace = new Trace(equation, history.length());
        int firstForecast = history.firstPeriod() + equation.differencing().degree();
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            if (period < firstForecast) {
                trace.leadIn(history.at(period));
            } else {
                log.oneStep(period, Math.max(0, trace.observe(history.at(period))));
            }
        }
        return trace;
    }
}
