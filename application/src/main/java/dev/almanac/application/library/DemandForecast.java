package dev.almanac.application.library;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** The demand to expect of one series. Threads can share it. */
public final class DemandForecast {
    private final SeriesKey key;
    private final String method;
    private final TimeAxis axis;
    private final Forecast forecast;

    DemandForecast(SeriesKey key, SeriesForecast result, TimeAxis axis) {
        this.key = key;
        this.method = result.model().method();
        this.axis = axis;
        this.forecast = result.forecast();
    }

    public SeriesKey key() {
        return key;
    }

    /** The one that really ran. */
    public String method() {
        return method;
    }

    /** The dates that stand for the periods that are forecast, in order. */
    public List<LocalDate> dates() {
        return IntStream.range(forecast.firstPeriod(), forecast.endPeriod())
                .mapToObj(axis::dateOf)
                .toList();
    }

    /** The expected demand in the period of one of the {@link #dates()}. */
    public double mean(LocalDate date) {
        return forecast.meanIn(periodOf(date));
    }

    /** The least amount that demand in that period stays at or under, with this probability. */
    public double quantile(LocalDate date, double probability) {
        return quantileOf(forecast.in(periodOf(date)), probability);
    }

    /** The expected demand in the periods of two of the {@link #dates()} and all between them. */
    public double totalMean(LocalDate first, LocalDate last) {
        return total(first, last).mean();
    }

    /** A quantile of that total, which is not the sum of its periods' quantiles. */
    public double totalQuantile(LocalDate first, LocalDate last, double probability) {
        return quantileOf(total(first, last), probability);
    }

    @Override
    public String toString() {
        return key + ": " + axis.grain().count(forecast.endPeriod() - forecast.firstPeriod()) + " from "
                + axis.dateOf(forecast.firstPeriod()) + " by " + method;
    }

    private DemandDistribution total(LocalDate first, LocalDate last) {
        if (last.isBefore(first)) {
            throw new BadInputException(
                    "A total cannot run from " + first + " back to " + last + ".", "Swap the dates.");
        }
        return forecast.totalOver(periodOf(first), periodOf(last) + 1);
    }

    private int periodOf(LocalDate date) {
        LocalDate first = axis.dateOf(forecast.firstPeriod());
        LocalDate last = axis.dateOf(forecast.endPeriod() - 1);
        if (date.isBefore(first)
                || date.isAfter(last)
                || !axis.dateOf(axis.periodOf(date)).equals(date)) {
            throw new BadInputException(
                    "No " + axis.grain() + " of the forecast is dated " + date + ".",
                    "Give one of its dates, which run from " + first + " to " + last + ".");
        }
        return axis.periodOf(date);
    }

    private static double quantileOf(DemandDistribution demand, double probability) {
        if (!(probability > 0 && probability < 1)) {
            throw new BadInputException(
                    "There is no quantile " + probability + ".", "Give a probability between 0 and 1.");
        }
        return demand.quantile(probability);
    }
}
