package dev.almanac.bootstrap.cli;

import dev.almanac.application.forecasting.Backtesting;
import dev.almanac.application.forecasting.Origins;
import dev.almanac.application.forecasting.Quantiles;
import dev.almanac.domain.input.BadInputException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = "Score methods by forecasting the past from what was known before it.",
        footer = {
            "  almanac backtest sales.csv --horizon 28 --origins 6 --method dtmc,moving-average",
            "  almanac backtest sales.csv --horizon 1 --from 2026-01-01 --no-refit --forecasts each.csv"
        })
final class BacktestCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--horizon",
            paramLabel = "N",
            required = true,
            description = "Periods to forecast from each origin.")
    private int horizon;

    @Option(names = "--origins", paramLabel = "K", description = "Score the last K windows of one horizon each.")
    private @Nullable Integer origins;

    @Option(names = "--from", paramLabel = "DATE", description = "Or score everything from this date on.")
    private @Nullable LocalDate from;

    @Option(names = "--no-refit", description = "Fit at the first origin, and after that only update.")
    private boolean noRefit;

    @Option(
            names = "--quantiles",
            paramLabel = "P,...",
            defaultValue = Quantiles.DEFAULT,
            description = "For pinball loss; coverage is of the highest (default: ${DEFAULT-VALUE}).")
    private Quantiles quantiles;

    @Option(names = "--by-series", description = "A row for each series and method.")
    private boolean bySeries;

    @Option(names = "--forecasts", paramLabel = "FILE", description = "Also write each forecast beside its actual.")
    private @Nullable Path forecasts;

    @Mixin
    private SafetyArguments safety;

    @Mixin
    private DemandArguments demand;

    @Mixin
    private OutputArguments output;

    BacktestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Backtesting backtesting = new Backtesting(
                demand.forecasters(safety.catalog()), horizon, origins(), !noRefit, quantiles, bySeries);
        backtesting.run(
                demand.read(terminal),
                output.table(terminal),
                forecasts == null ? null : output.table(terminal, forecasts));
    }

    private Origins origins() {
        if (origins != null && from == null) {
            return new Origins.Last(origins);
        }
        if (from != null && origins == null) {
            return new Origins.From(from);
        }
        throw new BadInputException("A backtest needs one place to start.", "Give either --origins K or --from DATE.");
    }
}
