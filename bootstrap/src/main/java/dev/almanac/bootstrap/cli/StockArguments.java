package dev.almanac.bootstrap.cli;

import dev.almanac.application.planning.StockImport;
import dev.almanac.domain.replenishment.StockItem;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The stock file, and the values for rows that have none of their own. */
final class StockArguments {
    private final Map<String, String> forAllRows = new HashMap<>();

    @Option(
            names = "--stock",
            paramLabel = "FILE",
            required = true,
            description = "CSV of stock: key columns, on_hand, lead_time_days, and more.")
    private Path file;

    @Option(
            names = "--lead-time-days",
            paramLabel = "N",
            description = "Days from order to delivery, for rows without their own.")
    void leadTimeDays(String value) {
        forAllRows.put("lead_time_days", value);
    }

    @Option(names = "--review-days", paramLabel = "N", description = "Days between orders (default: 7).")
    void reviewDays(String value) {
        forAllRows.put("review_days", value);
    }

    @Option(
            names = "--service-level",
            paramLabel = "P",
            description = "Chance of no stock-out in a cycle (default: 0.95).")
    void serviceLevel(String value) {
        forAllRows.put("service_level", value);
    }

    @Option(
            names = "--pack-size",
            paramLabel = "N",
            description = "Orders are whole packs of this size (default: none).")
    void packSize(String value) {
        forAllRows.put("pack_size", value);
    }

    @Option(names = "--min-order", paramLabel = "N", description = "The smallest order (default: 0).")
    void minOrder(String value) {
        forAllRows.put("min_order", value);
    }

    List<StockItem> read(Terminal terminal, List<String> keyColumns) {
        return terminal.read(file, rows -> StockImport.read(rows, keyColumns, forAllRows, terminal));
    }
}
