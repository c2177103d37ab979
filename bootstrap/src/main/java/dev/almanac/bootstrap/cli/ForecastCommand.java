package dev.almanac.bootstrap.cli;

import dev.almanac.application.forecasting.Forecasting;
import dev.almanac.application.forecasting.Quantiles;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Summing;
import dev.almanac.application.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description = "Forecast each series: the expected demand and its quantiles.",
        footer = {
            "  almanac forecast sales.csv --horizon 14 --calendar DE",
            "  almanac forecast sales.csv.gz --period week --quantiles 0.05,0.95 --out forecast.csv"
        })
final class ForecastCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--horizon",
            paramLabel = "N",
            description = "Periods to forecast (default: four weeks of days, 12 weeks, 12 months or 4 quarters).")
    private @Nullable Integer horizon;

    @Option(
            names = "--quantiles",
            paramLabel = "P,...",
            defaultValue = Quantiles.DEFAULT,
            description = "Probabilities (default: ${DEFAULT-VALUE}).")
    private Quantiles quantiles;

    @Option(
            names = "--sum-by",
            paramLabel = "COLUMN",
            split = ",",
            description =
                    "Totals by these key columns or groupings, or " + Summing.GRAND_TOTAL + " for one of all series.")
    private @Nullable List<String> sumBy;

    @Mixin
    private SafetyArguments safety;

    @Mixin
    private DemandArguments demand;

    @Mixin
    private OutputArguments output;

    ForecastCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Forecasting forecasting = new Forecasting(demand.forecaster(safety.catalog()), horizon, quantiles);
        Study study = demand.read(terminal);
        Table table = sumBy == null ? forecasting.of(study) : new Summing(forecasting, sumBy).of(study);
        table.writeTo(output.table(terminal));
    }
}
