package dev.almanac.benchmark;

import dev.almanac.domain.calendar.Easter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;

/**
 * A synthetic retailer: each item in ten locations, from a sale a month to hundreds a day. Locations have weekday habits,
 * items a season and a taste for feasts, and each series a wandering level. A series is the same whatever their number.
 *
 * @param daysInPeriod 1 or 7
 */
record SyntheticDemand(int series, int periods, int daysInPeriod) {

    static final String CALENDAR = "DE";

    /** The Monday after every history. */
    static final LocalDate TODAY = LocalDate.of(2026, 1, 5);

    private static final int LOCATIONS = 10;
    private static final String HEADER = "item,location,date,quantity\n";

    static SyntheticDemand daily(int series, int years) {
        return new SyntheticDemand(series, 365 * years, 1);
    }

    static SyntheticDemand weekly(int series, int years) {
        return new SyntheticDemand(series, 52 * years, 7);
    }

    /** A row for every series and period, zeros too, series by series. */
    Path history(Path folder) throws IOException {
        return write(folder.resolve("demand.csv"), 0, periods);
    }

    /** The period after the history. */
    Path nextPeriod(Path folder) throws IOException {
        return write(folder.resolve("next.csv"), periods, periods + 1);
    }

    Path stock(Path folder) throws IOException {
        Path file = folder.resolve("stock.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("item,location,on_hand,lead_time_days,pack_size,supplier\n");
            for (int index = 0; index < series; index++) {
                int item = index / LOCATIONS;
                out.write("%s,%s,%d,%d,%d,S%d\n"
                        .formatted(
                                itemOf(index),
                                locationOf(index),
                                index * 31 % 200,
                                3 + item % 19,
                                1 + item % 3 * 5,
                                item % 50));
            }
        }
        return file;
    }

    static String itemOf(int index) {
        return "I" + (100_000 + index / LOCATIONS);
    }

    static String locationOf(int index) {
        return "L" + index % LOCATIONS;
    }

    LocalDate dateOf(int period) {
        return TODAY.plusDays((long) (period - periods) * daysInPeriod);
    }

    /** The demand of the history, and of one period more. */
    double[] demandOf(int index) {
        RandomGenerator item = random(1, index / LOCATIONS);
        RandomGenerator location = random(2, index % LOCATIONS);
        RandomGenerator own = random(3, index);
        double logLevel = 1 + 1.4 * item.nextGaussian() + 0.4 * location.nextGaussian() + 0.3 * own.nextGaussian();
        double amplitude = 0.5 * item.nextDouble();
        double peak = 365 * item.nextDouble();
        double taste = item.nextDouble();
        double[] weekdays = DoubleStream.generate(() -> Math.exp(0.25 * location.nextGaussian()))
                .limit(7)
                .toArray();
        double drift = 0;
        double[] demand = new double[periods + 1];
        for (int period = 0; period < demand.length; period++) {
            LocalDate first = dateOf(period);
            double days = 0;
            for (int i = 0; i < daysInPeriod; i++) {
                LocalDate day = first.plusDays(i);
                days += weekdays[day.getDayOfWeek().ordinal()] * feastFactor(day, taste);
            }
            drift = Math.pow(0.998, daysInPeriod) * drift + 0.015 * Math.sqrt(daysInPeriod) * own.nextGaussian();
            double season = amplitude * Math.cos(2 * Math.PI * (first.getDayOfYear() - peak) / 365);
            demand[period] = count(days * Math.exp(logLevel + drift + season + 0.2 * own.nextGaussian()), own);
        }
        return demand;
    }

    /** Shops are shut on the feast, and busy in the days before it. */
    private static double feastFactor(LocalDate day, double taste) {
        int fromChristmas = day.getMonth() == Month.DECEMBER ? day.getDayOfMonth() - 25 : Integer.MAX_VALUE;
        int fromEaster = Easter.offsetOf(day);
        int offset = Math.abs(fromChristmas) < Math.abs(fromEaster) ? fromChristmas : fromEaster;
        return offset == 0 || offset == 1 ? 0 : offset < 0 && offset >= -5 ? 1 + taste : 1;
    }

    /** Large counts are close to normal, and far quicker to draw so. */
    private static double count(double mean, RandomGenerator random) {
        if (mean > 30) {
            return Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
        }
        return mean == 0
                ? 0
                : new PoissonDistribution(
                                random,
                                mean,
                                PoissonDistribution.DEFAULT_EPSILON,
                                PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                        .sample();
    }

    private static RandomGenerator random(int kind, int number) {
        return new Well512a(
                new SplittableRandom(((long) kind << 32) + number).ints(16).toArray());
    }

    private Path write(Path file, int from, int until) throws IOException {
        List<String> dates = IntStream.range(from, until)
                .mapToObj(period -> "," + dateOf(period) + ",")
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(HEADER);
            for (int index = 0; index < series; index++) {
                double[] demand = demandOf(index);
                String key = itemOf(index) + "," + locationOf(index);
                StringBuilder rows = new StringBuilder();
                for (int period = from; period < until; period++) {
                    rows.append(key)
                            .append(dates.get(period - from))
                            .append((long) demand[period])
                            .append('\n');
                }
                out.append(rows);
            }
        }
        return file;
    }
}
