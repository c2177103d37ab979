package dev.almanac.bootstrap.cli;

import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.safety.SafetyRules;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column.Overflow;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "methods",
        description = "List the forecast methods and their settings.",
        footer = {"  almanac methods", "  almanac methods winters damped"})
final class MethodsCommand implements Runnable {
    private static final int NAME_WIDTH = 24;
    private static final int TEXT_WIDTH = 76;

    @Parameters(paramLabel = "NAME", description = "Only these methods (default: all).")
    private List<String> names = new ArrayList<>();

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        MethodCatalog catalog = MethodCatalog.STANDARD;
        Help.TextTable table = Help.TextTable.forColumns(
                Help.defaultColorScheme(Help.Ansi.OFF),
                new Help.Column(NAME_WIDTH, 0, Overflow.SPAN),
                new Help.Column(TEXT_WIDTH, 0, Overflow.WRAP));
        table.indentWrappedLines = 0;
        for (MethodType type : names.isEmpty()
                ? catalog.types()
                : names.stream().map(catalog::named).toList()) {
            add(type.name(), type.summary(), type.settings(), table);
        }
        if (names.isEmpty()) {
            add(
                    "--safety-rules",
                    "With any method: floors under the first weeks after a drop or a trend",
                    SafetyRules.SETTINGS,
                    table);
        }
        PrintWriter out = command.commandLine().getOut();
        out.print(table);
        out.println("Pick a method with --method NAME, and give it a setting with --set NAME=VALUE.");
    }

    private static void add(String name, String summary, List<Setting<?>> settings, Help.TextTable table) {
        table.addRowValues(name, summary + ".");
        for (Setting<?> setting : settings) {
            String byDefault = setting.defaultValue()
                    .map(value -> " Default: " + value + ".")
                    .orElse("");
            table.addRowValues(
                    "  " + setting.name(), setting.meaning() + ". Use " + setting.validValues() + "." + byDefault);
        }
        table.addEmptyRow();
    }
}
