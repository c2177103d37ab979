package dev.almanac.adapters.rest.pages;

import dev.almanac.application.runs.ErrorChart;
import dev.almanac.application.runs.SeriesReview;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.replenishment.Projection;
import dev.almanac.domain.series.DemandHistory;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The charts of one series that run along the calendar. */
final class SeriesCharts {
    private static final Chart.Key HOLIDAY = new Chart.Key("Holiday", "holiday");
    private static final Chart.Key PROMOTION = new Chart.Key("Promotion or other driver", "promotion");
    private static final Chart.Key CLOSED = new Chart.Key("Closed", "closed");
    private static final Chart.Key UNKNOWN = new Chart.Key("Out of stock or not counted", "unknown");
    private static final Chart.Key OVERRIDE = new Chart.Key("Override", "override");

    private final SeriesReview review;
    private final TimeAxis axis;
    private final DemandHistory history;

    SeriesCharts(SeriesReview review) {
        this.review = review;
        this.axis = review.series().calendar().axis();
        this.history = review.series().history();
    }

    static List<Integer> periods(int first, int end) {
        return IntStream.range(first, end).boxed().toList();
    }

    Chart forecast() {
        Forecast forecast = review.published().forecast();
        List<Integer> past = periods(history.firstPeriod(), history.endPeriod());
        List<Integer> coming = periods(forecast.firstPeriod(), review.horizonEnd());
        Chart chart = new Chart("Units a " + axis.grain())
                .line("Demand", "demand", past, axis::dateOf, history::at)
                .line("Forecast", "forecast", coming, axis::dateOf, forecast::meanIn)
                .band(
                        "80% range",
                        "inner",
                        coming,
                        axis::dateOf,
                        period -> forecast.in(period).quantile(0.1),
                        period -> forecast.in(period).quantile(0.9))
                .band(
                        "95% range",
                        "outer",
                        coming,
                        axis::dateOf,
                        period -> forecast.in(period).quantile(0.025),
                        period -> forecast.in(period).quantile(0.975))
                .startingAt(recentStart());
        review.series()
                .calendar()
                .shared()
                .events()
                .forEach(event -> mark(chart, HOLIDAY, event.name(), event.date(), event.date()));
        Drivers drivers = review.series().calendar().drivers();
        drivers.lifts().forEach(name -> drivers.spells(name)
                .forEach(spell -> mark(chart, PROMOTION, name, spell.from(), spell.to())));
        drivers.spells(Driver.CLOSED).forEach(spell -> mark(chart, CLOSED, CLOSED.label(), spell.from(), spell.to()));
        past.stream()
                .filter(period -> !DemandHistory.isKnown(history.at(period)))
                .forEach(period -> mark(chart, UNKNOWN, UNKNOWN.label(), axis.dateOf(period), axis.dateOf(period)));
        review.overrides().entries().stream()
                .filter(entry -> axis.endPeriodBefore(entry.from()) <= axis.periodOf(entry.to()))
                .forEach(entry -> mark(
                        chart,
                        OVERRIDE,
                        "Override: " + entry.reason(),
                        axis.dateOf(axis.endPeriodBefore(entry.from())),
                        entry.to()));
        return chart;
    }

    Chart errors() {
        List<ErrorChart.Point> points = review.errors().points();
        double limit = review.errors().limits().upperLimit();
        Function<ErrorChart.Point, LocalDate> date = point -> axis.dateOf(point.period());
        return new Chart("Smoothed error ÷ spread")
                .line("Signal", "demand", points, date, ErrorChart.Point::signal)
                .line("Limits", "limit", points, date, point -> limit)
                .line("Limits", "limit", points, date, point -> -limit)
                .line(
                        "Alarm",
                        "alarm",
                        points.stream().filter(ErrorChart.Point::alarm).toList(),
                        date,
                        ErrorChart.Point::signal)
                .startingAt(recentStart());
    }

    /** The stock with so much ordered beside what is on order, and without. */
    Chart stock(BigDecimal order) {
        List<Projection.Period> with = review.projection(order);
        Chart chart = new Chart("Units at the end of the " + axis.grain())
                .line(
                        order.signum() > 0 ? "With this order" : "Stock",
                        "forecast",
                        with,
                        Projection.Period::date,
                        Projection.Period::closing);
        if (order.signum() > 0) {
            chart.line(
                    "Without it",
                    "yardstick",
                    review.projection(BigDecimal.ZERO),
                    Projection.Period::date,
                    Projection.Period::closing);
        }
        return chart.line(
                        "Arrival",
                        "arrival",
                        with.stream().filter(period -> period.received() > 0).toList(),
                        Projection.Period::date,
                        Projection.Period::received)
                .line(
                        "Unmet demand",
                        "alarm",
                        with.stream().filter(period -> period.shortage() > 0).toList(),
                        Projection.Period::date,
                        Projection.Period::shortage);
    }

    /** Enough of the past to judge the forecast by, and little enough to tell its periods apart. */
    private LocalDate recentStart() {
        int horizon = review.horizonEnd() - history.endPeriod();
        int least = axis.seasonLength() * (axis.grain() == Grain.DAY ? 16 : axis.grain() == Grain.WEEK ? 2 : 5);
        return axis.dateOf(history.endPeriod() - Math.max(3 * horizon, least));
    }

    /** A mark lies on the periods that hold its days, as far as the chart has them. */
    private void mark(Chart chart, Chart.Key kind, String label, LocalDate from, LocalDate to) {
        int first = Math.max(axis.periodOf(from), history.firstPeriod());
        int last = Math.min(axis.periodOf(to), review.horizonEnd() - 1);
        if (first <= last) {
            chart.mark(kind, label, axis.dateOf(first), axis.dateOf(last));
        }
    }
}
