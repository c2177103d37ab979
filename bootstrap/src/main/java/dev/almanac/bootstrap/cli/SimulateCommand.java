package dev.almanac.bootstrap.cli;

import dev.almanac.application.forecasting.Study;
import dev.almanac.application.planning.Simulation;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.simulation.UnmetDemand;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Compare order policies by replaying the past.",
        footer = {
            "  almanac simulate sales.csv --stock stock.csv --from 2026-01-05 --start-at-level",
            "  almanac simulate sales.csv --stock stock.csv --from 2026-01-05 --days-of-cover 28 --by-series"
        })
final class SimulateCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--from", paramLabel = "DATE", required = true, description = "The day of the first review.")
    private LocalDate from;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Of service, textbook, days-of-cover and min-max (default: all that the stock has numbers for).")
    private List<Policy> policies = new ArrayList<>();

    @Option(names = "--backorder-unmet", description = "Demand that finds no stock waits for it (default: it is lost).")
    private boolean backorderUnmet;

    @Option(
            names = "--start-at-level",
            description = "Start each policy with its own level on hand, not with the stock file's amounts.")
    private boolean startAtLevel;

    @Option(
            names = "--refit-days",
            paramLabel = "N",
            description = "Fit models anew this often, and update them in between (default: 28).")
    private int refitDays = 28;

    @Option(names = "--by-series", description = "A row for each series and policy.")
    private boolean bySeries;

    @Mixin
    private StockArguments stock;

    @Mixin
    private DemandArguments demand;

    @Mixin
    private OutputArguments output;

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Simulation simulation = new Simulation(
                demand.forecasterBesideRules(),
                demand.safetyRules(stock.safetyRules()),
                from,
                policies,
                backorderUnmet ? UnmetDemand.BACKORDERED : UnmetDemand.LOST,
                startAtLevel,
                refitDays,
                bySeries);
        Study study = demand.read(terminal);
        simulation.run(study, stock.read(terminal, study.panel().keyColumns(), Policy.SERVICE), output.table(terminal));
    }
}
