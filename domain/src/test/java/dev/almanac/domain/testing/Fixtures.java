package dev.almanac.domain.testing;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.series.DemandHistory;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Calendars and histories for tests. Series start on Monday, 2 January 2023, or in the period that holds it. */
public final class Fixtures {
    public static final LocalDate START = LocalDate.of(2023, 1, 2);
    public static final Region GERMANY = Region.of("DE");
    public static final TimeAxis DAYS = TimeAxis.days(Workdays.EVERY_DAY);
    public static final TimeAxis WEEKS = TimeAxis.weeksStarting(DayOfWeek.MONDAY, Workdays.EVERY_DAY);
    public static final TimeAxis MONTHS = TimeAxis.months(Workdays.EVERY_DAY);
    public static final TimeAxis QUARTERS = TimeAxis.quarters(Month.JANUARY, Workdays.EVERY_DAY);

    private static final int PERIODS = 1600;

    private Fixtures() {}

    public static DemandCalendar calendar(TimeAxis axis, Event... events) {
        int first = axis.periodOf(START);
        return new DemandCalendar(axis, first, first + PERIODS, new EventCalendar(2000, 2500, List.of(events)));
    }

    public static DemandHistory history(DemandCalendar calendar, double... demand) {
        return DemandHistory.of(calendar.firstPeriod(), demand);
    }

    public static double[] values(int length, IntToDoubleFunction valueAt) {
        return IntStream.range(0, length).mapToDouble(valueAt).toArray();
    }

    public static double[] repeat(int times, double... pattern) {
        return values(times * pattern.length, i -> pattern[i % pattern.length]);
    }

    public static double[] join(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    public static double[] means(Forecast forecast) {
        return IntStream.range(forecast.firstPeriod(), forecast.endPeriod())
                .mapToDouble(forecast::meanIn)
                .toArray();
    }

    /** The model after these further periods. */
    public static FittedModel updated(FittedModel model, DemandCalendar calendar, double... demand) {
        FittedModel current = model;
        for (double value : demand) {
            current = current.update(value, calendar);
        }
        return current;
    }
}
