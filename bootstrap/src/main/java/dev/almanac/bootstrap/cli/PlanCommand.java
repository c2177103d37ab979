package dev.almanac.bootstrap.cli;

import dev.almanac.application.forecasting.Study;
import dev.almanac.application.planning.LotsImport;
import dev.almanac.application.planning.OrdersImport;
import dev.almanac.application.planning.Planning;
import dev.almanac.application.planning.StockDetails;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.replenishment.StockItem;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Propose an order for each row of stock.",
        footer = {
            "  almanac plan sales.csv --stock stock.csv --calendar DE",
            "  almanac plan sales.csv --stock stock.csv --lead-time-days 10 --fill-rate 0.98 --out orders.csv",
            "  almanac plan sales.csv --stock stock.csv --orders open.csv --lots lots.csv --projection ahead.csv"
        })
final class PlanCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private StockArguments stock;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "service, textbook, days-of-cover or min-max (default: service).")
    private Policy policy = Policy.SERVICE;

    @Option(
            names = "--orders",
            paramLabel = "FILE",
            description = "Open orders: key columns, reference, quantity, due_date.")
    private @Nullable Path orders;

    @Option(
            names = "--lots",
            paramLabel = "FILE",
            description = "When stock expires: key columns, quantity, expiry_date.")
    private @Nullable Path lots;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day on which stock was counted (default: the day after the history).")
    private @Nullable LocalDate asOf;

    @Option(
            names = "--projection",
            paramLabel = "FILE",
            description = "Also write the stock expected in each coming period.")
    private @Nullable Path projection;

    @Mixin
    private DemandArguments demand;

    @Mixin
    private OutputArguments output;

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Planning planning = new Planning(demand.forecasterBesideRules(), demand.safetyRules(stock.safetyRules()), asOf);
        Study study = demand.read(terminal);
        List<String> keys = study.panel().keyColumns();
        List<StockItem> items = stock.read(terminal, keys, policy);
        StockDetails details = new StockDetails(
                orders == null ? Map.of() : terminal.read(orders, rows -> OrdersImport.read(rows, keys, terminal)),
                lots == null ? Map.of() : terminal.read(lots, rows -> LotsImport.read(rows, keys, terminal)));
        planning.of(study, details.addTo(items, terminal))
                .writeTo(output.table(terminal), projection == null ? null : output.table(terminal, projection));
    }
}
