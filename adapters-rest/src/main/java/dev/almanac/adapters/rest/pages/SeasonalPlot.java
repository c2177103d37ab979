package dev.almanac.adapters.rest.pages;

import dev.almanac.application.runs.SeriesReview;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.spike.Spike;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The years of a series laid over each other, as in Makridakis, Wheelwright and Hyndman's seasonal plot. */
final class SeasonalPlot {
    private static final Chart.Key WINDOW = new Chart.Key("Forecast window", "window");
    private static final int MOST_YEARS = 5;

    /** Every date is drawn in the twelve months that hold February of this year, which has a 29th. */
    private static final int LEAP_YEAR = 2000;

    private final SeriesReview review;
    private final TimeAxis axis;
    private final DemandHistory history;
    private final Month firstMonth;

    SeasonalPlot(SeriesReview review) {
        this.review = review;
        this.axis = review.series().calendar().axis();
        this.history = review.series().history();
        // A window over the turn of the year would be cut in two, so the years then run from July.
        boolean straddles = axis.dateOf(history.endPeriod() - 1).getYear()
                != axis.dateOf(review.horizonEnd() - 1).getYear();
        this.firstMonth = straddles && axis.dateOf(history.endPeriod()).getMonthValue() != Month.JULY.getValue()
                ? Month.JULY
                : Month.JANUARY;
    }

    Chart chart() {
        Chart chart = new Chart("Units a " + axis.grain()).yearless();
        int latest = yearOf(history.endPeriod() - 1);
        byYear(history.firstPeriod(), history.endPeriod())
                .tailMap(latest - MOST_YEARS, false)
                .forEach((year, periods) ->
                        chart.line(nameOf(year), "year-" + (latest - year), periods, this::placeOf, this::smoothed));
        byYear(history.endPeriod(), review.horizonEnd()).values().forEach(periods -> chart.line(
                        "Forecast", "forecast", periods, this::placeOf, this::smoothed)
                .mark(WINDOW, WINDOW.label(), placeOf(periods.get(0)), placeOf(periods.get(periods.size() - 1))));
        for (Spike.Kind kind : Spike.Kind.values()) {
            review.spikes().stream()
                    .filter(spike -> spike.kind() == kind && yearOf(spike.period()) > latest - MOST_YEARS)
                    .collect(Collectors.groupingBy(spike -> yearOf(spike.period()), TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(spikes -> chart.line(
                            kind == Spike.Kind.SEASONAL ? "Seasonal spike" : "One-off spike",
                            Spelling.wordFor(kind),
                            spikes,
                            spike -> placeOf(spike.period()),
                            Spike::demand));
        }
        return chart;
    }

    /** A date's weekday changes from year to year, so a day is shown as the mean of the week around it. */
    private double smoothed(int period) {
        int width = axis.grain() == Grain.DAY ? axis.seasonLength() : 1;
        int first = Math.max(history.firstPeriod(), Math.min(period - width / 2, review.horizonEnd() - width));
        return IntStream.range(first, Math.min(first + width, review.horizonEnd()))
                .mapToDouble(one -> one < history.endPeriod()
                        ? history.at(one)
                        : review.published().forecast().meanIn(one))
                .filter(DemandHistory::isKnown)
                .average()
                .orElse(Double.NaN);
    }

    private NavigableMap<Integer, List<Integer>> byYear(int first, int end) {
        return SeriesCharts.periods(first, end).stream()
                .collect(Collectors.groupingBy(this::yearOf, TreeMap::new, Collectors.toList()));
    }

    private int yearOf(int period) {
        return axis.dateOf(period).minusMonths(firstMonth.ordinal()).getYear();
    }

    private String nameOf(int year) {
        return firstMonth == Month.JANUARY
                ? Integer.toString(year)
                : String.format(Locale.ROOT, "%d/%02d", year, (year + 1) % 100);
    }

    private LocalDate placeOf(int period) {
        LocalDate date = axis.dateOf(period);
        return date.withYear(
                firstMonth == Month.JULY && date.getMonth().compareTo(firstMonth) >= 0 ? LEAP_YEAR - 1 : LEAP_YEAR);
    }
}
