package dev.almanac.bootstrap.cli;

import dev.almanac.application.forecasting.Study;
import dev.almanac.application.planning.Planning;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Propose an order for each row of stock.",
        footer = {
            "  almanac plan sales.csv --stock stock.csv --calendar DE",
            "  almanac plan sales.csv --stock stock.csv --lead-time-days 10 --service-level 0.98 --out orders.csv"
        })
final class PlanCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private StockArguments stock;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day on which stock was counted (default: the day after the history).")
    private @Nullable LocalDate asOf;

    @Mixin
    private DemandArguments demand;

    @Mixin
    private OutputArguments output;

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Planning planning = new Planning(demand.forecaster(), asOf);
        Study study = demand.read(terminal);
        planning.of(study, stock.read(terminal, study.panel().keyColumns())).writeTo(output.table(terminal));
    }
}
