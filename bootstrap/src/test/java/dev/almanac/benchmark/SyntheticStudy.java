package dev.almanac.benchmark;

import dev.almanac.adapters.files.holidays.JollydayHolidays;
import dev.almanac.application.forecasting.Outlook;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.series.DemandHistory;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Synthetic daily demand as the use cases take it, for the benchmarks that run in this process. */
final class SyntheticStudy {

    static final int HORIZON = 28;

    private SyntheticStudy() {}

    static DemandPanel panelOf(SyntheticDemand demand) {
        TimeAxis days = TimeAxis.days(Workdays.EVERY_DAY);
        int first = days.periodOf(demand.dateOf(0));
        return new DemandPanel(
                List.of("item", "location"),
                days,
                first,
                SyntheticDemand.TODAY,
                IntStream.range(0, demand.series())
                        .mapToObj(index -> new Series(
                                SeriesKey.of(SyntheticDemand.itemOf(index), SyntheticDemand.locationOf(index)),
                                DemandHistory.of(first, Arrays.copyOf(demand.demandOf(index), demand.periods()))))
                        .toList());
    }

    static Study of(DemandPanel panel, int threads) {
        return new Study(
                panel, Region.of(SyntheticDemand.CALENDAR), new JollydayHolidays(), new Workers(threads), note -> {});
    }

    static Outlook outlookOf(Study study) {
        return study.outlook(MethodCatalog.STANDARD.forecaster(MethodCatalog.AUTO, Settings.NONE), HORIZON);
    }
}
