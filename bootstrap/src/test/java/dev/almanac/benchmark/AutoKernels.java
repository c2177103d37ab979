package dev.almanac.benchmark;

import dev.almanac.application.forecasting.Outlook;
import dev.almanac.domain.forecaster.SeriesForecast;
import dev.almanac.domain.series.DemandPanel;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What {@code auto} costs for one daily series of two years, once it has learnt from all. Each call takes the next series. */
@State(Scope.Thread)
public class AutoKernels {

    private static final int SERIES = 500;

    private final DemandPanel panel = SyntheticStudy.panelOf(SyntheticDemand.daily(SERIES, 2));
    private final Outlook outlook = SyntheticStudy.outlookOf(SyntheticStudy.of(panel, 1));
    private final List<SeriesForecast> yesterday = panel.before(panel.endPeriod() - 1).series().stream()
            .map(series -> outlook.forecast(series, SyntheticStudy.HORIZON))
            .toList();
    private int next;

    @Benchmark
    public SeriesForecast fitAndForecast() {
        next = (next + 1) % SERIES;
        return outlook.forecast(panel.series().get(next), SyntheticStudy.HORIZON);
    }

    @Benchmark
    public SeriesForecast updateAndForecast() {
        next = (next + 1) % SERIES;
        return outlook.advance(
                yesterday.get(next), outlook.subjectOf(panel.series().get(next)), SyntheticStudy.HORIZON);
    }
}
