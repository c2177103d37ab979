package dev.almanac.bootstrap.cli;

import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.application.forecasting.Explaining;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.domain.input.BadInputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Show as JSON what the method made of each series.",
        footer = {
            "  almanac explain sales.csv --calendar DE --where item=A17 --last-errors 7",
            "  almanac explain sales.csv --period week --method event-ar --out why.json"
        })
final class ExplainCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Only the series with this key or grouping; may be repeated for other columns.")
    private Map<String, String> where = new LinkedHashMap<>();

    @Option(names = "--last-errors", paramLabel = "N", description = "List the last N one-step errors (default: all).")
    private @Nullable Integer lastErrors;

    @Option(names = "--horizon", paramLabel = "N", description = "Periods to look ahead (default: as forecast does).")
    private @Nullable Integer horizon;

    @Mixin
    private SafetyArguments safety;

    @Mixin
    private DemandArguments demand;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write here and not to standard output; a name in .gz is gzipped.")
    private @Nullable Path file;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (file != null && OutputFormat.ofFile(file.toString(), OutputFormat.JSON) != OutputFormat.JSON) {
            throw new BadInputException("an explanation can only be written as JSON.", "End the name in .json.")
                    .at(InputFile.nameOf(file));
        }
        Explaining explaining = new Explaining(demand.forecaster(safety.catalog()), horizon, where, lastErrors);
        Study study = demand.read(terminal);
        JsonArray.write(terminal.open(file), array -> explaining.run(study, array::accept));
    }
}
