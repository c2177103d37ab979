package dev.almanac.bootstrap.cli;

import dev.almanac.application.demand.Inspection;
import dev.almanac.domain.input.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Show how input files are read, and what in them deserves a look.",
        footer = {
            "  almanac inspect export.xlsx",
            "  almanac inspect till.csv --keys article --period week --skip-bad-rows"
        })
final class InspectCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Each is read by itself; - is standard input.")
    private List<Path> files;

    @Mixin
    private LayoutArguments layout;

    @Mixin
    private ReadingArguments reading;

    @Spec
    private CommandSpec command;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** A file that other commands would refuse is refused here too, after what could be learnt about it. */
    @Override
    public void run() {
        terminal.readAs(reading);
        PrintWriter out = command.commandLine().getOut();
        for (Path file : files) {
            Inspection inspection = terminal.look(file, table -> Inspection.of(table, layout.options()));
            out.print(new InspectionText(inspection));
            out.flush();
            Inspection.Refusal refusal = inspection.refusal();
            if (refusal != null) {
                throw new BadInputException(refusal.problem(), refusal.remedy());
            }
        }
    }
}
