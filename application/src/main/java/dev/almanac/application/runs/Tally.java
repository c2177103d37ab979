package dev.almanac.application.runs;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.domain.series.DemandHistory;
import java.util.Map;
import java.util.TreeMap;

/** Named sums over some series. The names are stored, so new ones can join. */
public final class Tally {
    public enum Sum {
        SERIES,
        FITTED,
        FELL_BACK,
        FAILED,
        DORMANT,
        STOCK_ROWS,
        WITHOUT_HISTORY,
        PROPOSALS,
        ORDER_VALUE,
        EXCEPTIONS,
        /** Earlier forecasts whose periods now have a known demand. The next three are sums over these. */
        SCORED,
        DEMAND,
        ERROR,
        ABSOLUTE_ERROR,
        /** Of those scored periods that the seasonal naive method can forecast. */
        NAIVE_DEMAND,
        NAIVE_ABSOLUTE_ERROR
    }

    private final Map<String, Double> sums = new TreeMap<>();

    public double get(Sum sum) {
        return sums.getOrDefault(sum.name(), 0.0);
    }

    public long count(Sum sum) {
        return Math.round(get(sum));
    }

    /** Absolute errors as a share of demand; NaN if nothing sold. */
    public double wape() {
        return share(Sum.ABSOLUTE_ERROR, Sum.DEMAND);
    }

    /** Forecasts less demand, as a share of demand. */
    public double bias() {
        return share(Sum.ERROR, Sum.DEMAND);
    }

    public double naiveWape() {
        return share(Sum.NAIVE_ABSOLUTE_ERROR, Sum.NAIVE_DEMAND);
    }

    void add(Sum sum, double amount) {
        sums.merge(sum.name(), amount, Double::sum);
    }

    void countIf(Sum sum, boolean condition) {
        add(sum, condition ? 1 : 0);
    }

    Tally add(Tally other) {
        other.sums.forEach((name, amount) -> sums.merge(name, amount, Double::sum));
        return this;
    }

    /** Scores a forecast on those of its periods whose demand has become known. */
    void score(StoredForecast earlier, DemandHistory history, int season) {
        for (int period = earlier.firstPeriod();
                period < Math.min(earlier.endPeriod(), history.endPeriod());
                period++) {
            double demand = period < history.firstPeriod() ? 0 : history.at(period);
            if (DemandHistory.isKnown(demand)) {
                add(Sum.SCORED, 1);
                add(Sum.DEMAND, demand);
                add(Sum.ERROR, earlier.meanIn(period) - demand);
                add(Sum.ABSOLUTE_ERROR, Math.abs(earlier.meanIn(period) - demand));
                int lastSeason = earlier.firstPeriod() - season + (period - earlier.firstPeriod()) % season;
                if (lastSeason >= history.firstPeriod() && DemandHistory.isKnown(history.at(lastSeason))) {
                    add(Sum.NAIVE_DEMAND, demand);
                    add(Sum.NAIVE_ABSOLUTE_ERROR, Math.abs(history.at(lastSeason) - demand));
                }
            }
        }
    }

    Packer packInto(Packer out) {
        return out.map(sums, out::text, out::number);
    }

    static Tally unpack(Unpacker in) {
        Tally tally = new Tally();
        tally.sums.putAll(in.map(in::text, in::number));
        return tally;
    }

    private double share(Sum part, Sum whole) {
        return get(whole) > 0 ? get(part) / get(whole) : Double.NaN;
    }
}
