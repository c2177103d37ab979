package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.series.DemandHistory;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Keeps any model's quantiles on the amounts that the item really sells in: whole units, or cases of twelve.
 *
 * @param lot the greatest common divisor of all sales: 0 before the first, {@link #BY_MEASURE} after a fraction
 * @param sales how many periods had sales
 * @param others how many had anything but one lot. A steady 70 a week is no sign of cases of 70.
 */
record SoldInLots(FittedModel model, long lot, int sales, int others) implements FittedModel {
    private static final long BY_MEASURE = -1;

    /** Fewer sales than this share a divisor too easily by chance. */
    private static final int SALES_TO_TRUST_A_LOT = 10;

    static SoldInLots of(FittedModel model, DemandHistory counted, DemandCalendar calendar) {
        DemandHistory history = OpenShares.map(counted, calendar, SoldInLots::unlessClosed);
        long lot = 0;
        int sales = 0;
        int others = 0;
        for (int period = history.firstPeriod(); period < history.endPeriod(); period++) {
            lot = lotAfter(lot, history.at(period));
            sales += history.at(period) > 0 ? 1 : 0;
            others += isOther(history.at(period), lot) ? 1 : 0;
        }
        return new SoldInLots(model, lot, sales, others);
    }

    private static boolean isOther(double demand, long lot) {
        return Math.abs(demand - lot) > 0;
    }

    private static double unlessClosed(double demand, double openShare) {
        return openShare == 0 ? DemandHistory.UNKNOWN : demand;
    }

    private static long lotAfter(long lot, double demand) {
        if (lot == BY_MEASURE || !(demand > 0)) {
            return lot;
        }
        if (demand != Math.rint(demand)) {
            return BY_MEASURE;
        }
        return lot == 1 ? 1 : ArithmeticUtils.gcd(lot, (long) demand);
    }

    @Override
    public String method() {
        return model.method();
    }

    @Override
    public int nextPeriod() {
        return model.nextPeriod();
    }

    @Override
    public FittedModel update(double demand, DemandCalendar calendar) {
        double sold = unlessClosed(demand, OpenShares.in(nextPeriod(), calendar));
        long nextLot = lotAfter(lot, sold);
        return new SoldInLots(
                model.update(demand, calendar),
                nextLot,
                sales + (sold > 0 ? 1 : 0),
                others + (isOther(sold, nextLot) ? 1 : 0));
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        Forecast forecast = model.forecast(horizon, calendar);
        return lot <= 0
                ? forecast
                : forecast.inMultiplesOf(Math.min(sales, others) < SALES_TO_TRUST_A_LOT ? 1 : (double) lot);
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        return model.summary(calendar);
    }

    @Override
    public Breakdown breakdown(int period, DemandCalendar calendar) {
        return model.breakdown(period, calendar);
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return model.factorIn(period, calendar);
    }

    @Override
    public double[] factorsIn(int firstPeriod, int count, DemandCalendar calendar) {
        return model.factorsIn(firstPeriod, count, calendar);
    }

    @Override
    public void save(StateWriter out) {
        model.save(out);
        out.whole(lot).whole(sales).whole(others);
    }

    /** Reads on from the model inside. */
    static SoldInLots restore(FittedModel model, StateReader saved) {
        return new SoldInLots(model, saved.longWhole(), saved.whole(), saved.whole());
    }
}
