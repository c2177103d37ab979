package dev.almanac.bootstrap.cli;

import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.forecasting.Quantiles;
import dev.almanac.application.table.Dates;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.Policy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, runs a command, and turns whatever goes wrong into one message and an exit code. */
@Command(
        name = "almanac",
        description = "Forecasts demand, and turns the forecasts into orders.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  almanac plan sales.csv --stock stock.csv --calendar DE",
            "  almanac forecast sales.csv --horizon 14 --out forecast.csv",
            "  almanac backtest sales.csv --horizon 14 --origins 6",
            "  almanac plan --help",
            "%nResults go to standard output and notes to standard error. The exit code is 0 on success,",
            "2 for bad usage or input, and 1 for any other failure."
        })
public final class Cli {
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;

    private Cli() {}

    /** Returns the exit code. A full heap is left to the caller, since any thread may meet it. */
    public static int run(String[] arguments, OutputStream out, OutputStream err, Screen screen) {
        PrintWriter messages = new PrintWriter(err, true, StandardCharsets.UTF_8);
        try (Terminal terminal = new Terminal(out, messages, screen)) {
            CommandLine parser = parser(terminal, arguments)
                    .setOut(new PrintWriter(terminal.standardOutput(), true, StandardCharsets.UTF_8))
                    .setErr(messages);
            int code = execute(parser, arguments);
            terminal.commit().forEach(messages::println);
            return code;
        } catch (ParameterException usage) {
            messages.println("almanac: " + describe(usage));
            return BAD_INPUT;
        } catch (BadInputException refusal) {
            messages.println("almanac: " + refusal.getMessage());
            return BAD_INPUT;
        } catch (IOException | RuntimeException failure) {
            if (OutOfMemory.caused(failure)) {
                throw new IllegalStateException(failure);
            }
            // A reader such as head may stop early, and wants no complaint about it.
            if (!describe(failure).contains("Broken pipe")) {
                messages.println("almanac: " + describe(failure));
            }
            return FAILURE;
        }
    }

    /** Reading every command's options takes a good part of the start, so a command that is named is the only one read. */
    private static CommandLine parser(Terminal terminal, String[] arguments) {
        List<Object> commands = List.of(
                new PlanCommand(terminal),
                new SimulateCommand(terminal),
                new ForecastCommand(terminal),
                new BacktestCommand(terminal),
                new ExplainCommand(terminal),
                new MethodsCommand(),
                new InspectCommand(terminal),
                new ServeCommand(),
                new DemoCommand(),
                new ExportCommand(terminal),
                new ImportCommand(terminal));
        List<Object> named = commands.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .toList();
        CommandLine parser = new CommandLine(new Cli());
        for (Object command : named.isEmpty() ? commands : named) {
            parser.addSubcommand(command);
        }
        return parser.setExpandAtFiles(false)
                .registerConverter(Grain.class, converter(Grain::parse))
                .registerConverter(Workdays.class, converter(Workdays::parse))
                .registerConverter(DayOfWeek.class, converter(Workdays::weekday))
                .registerConverter(LocalDate.class, converter(Dates::date))
                .registerConverter(Quantiles.class, converter(Quantiles::parse))
                .registerConverter(Policy.class, converter(Policy::parse))
                .registerConverter(Region.class, converter(Region::of));
    }

    private static int execute(CommandLine parser, String[] arguments) {
        CommandLine.ParseResult parsed = parser.parseArgs(arguments);
        if (!parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            parser.usage(parser.getErr());
            return BAD_INPUT;
        }
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (CommandLine.ExecutionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> reader) {
        return text -> {
            try {
                return reader.apply(text);
            } catch (BadInputException refusal) {
                throw new TypeConversionException(refusal.getMessage());
            }
        };
    }

    private static String describe(ParameterException usage) {
        CommandLine.Model.CommandSpec command = usage.getCommandLine().getCommandSpec();
        String message = BadInputException.printable(String.valueOf(usage.getMessage())
                .replaceFirst("^Error: ", "")
                .replaceFirst("^Unmatched arguments? (at|from) index \\d+", "Not understood")
                .replaceFirst(" is not an int$", " is not a whole number"));
        List<String> near = List.of();
        if (usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            Set<String> known = unmatched.isUnknownOption()
                    ? command.optionsMap().keySet()
                    : command.subcommands().keySet();
            near = Spelling.nearest(unmatched.getUnmatched().get(0), known);
        }
        return message + (message.endsWith(".") ? " " : ". ")
                + (near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ") + "See "
                + command.qualifiedName() + " --help.";
    }

    private static String describe(Exception failure) {
        return failure instanceof UncheckedIOException io
                ? "Reading or writing failed: "
                        + Objects.requireNonNullElse(io.getCause(), io).getMessage()
                : "Unexpected failure: " + failure + " at "
                        + Arrays.stream(failure.getStackTrace()).findFirst().orElse(null);
    }
}
