package dev.almanac.bootstrap.cli;

import dev.almanac.application.planning.StockField;
import dev.almanac.application.planning.StockImport;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.replenishment.StockItem;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The stock file, the values for rows that have none of their own, and the floor under their levels. */
final class StockArguments {
    private final Map<String, OptionSpec> forAllRows = new HashMap<>();

    @Option(
            names = "--stock",
            paramLabel = "FILE",
            required = true,
            description =
                    "Key columns, on_hand, lead_time_days, and more. Any column but on_hand has an option of its name, for the rows without a value.")
    private Path file;

    @Option(names = "--no-safety-rules", description = "Put no floor under the levels after a few odd weeks.")
    private boolean noSafetyRules;

    @Spec
    void addOptionsTo(CommandSpec command) {
        for (StockField<?> field : StockField.WITH_OPTION) {
            // Commands differ in how many policies they take.
            if (field != StockField.POLICY) {
                OptionSpec option = OptionSpec.builder(field.option())
                        .type(String.class)
                        .paramLabel(field.label())
                        .description(field.description())
                        .build();
                command.addOption(option);
                forAllRows.put(field.column(), option);
            }
        }
    }

    boolean safetyRules() {
        return !noSafetyRules;
    }

    /** The policy is for the rows that name none. */
    List<StockItem> read(Terminal terminal, List<String> keyColumns, Policy policy) {
        Map<String, String> options = new HashMap<>(Map.of(StockField.POLICY.column(), policy.toString()));
        forAllRows.forEach((column, option) -> options.compute(column, (name, none) -> option.getValue()));
        return terminal.read(file, rows -> StockImport.read(rows, keyColumns, options, terminal));
    }
}
