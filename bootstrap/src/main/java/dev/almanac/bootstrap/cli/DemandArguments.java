package dev.almanac.bootstrap.cli;

import dev.almanac.adapters.files.holidays.JollydayHolidays;
import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.drivers.AttributeImport;
import dev.almanac.application.drivers.DriverImport;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.KeyPatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The demand file, and the options of every command that reads one. */
final class DemandArguments {
    @Parameters(
            paramLabel = "DEMAND",
            arity = "1..*",
            description = "Sales as CSV, .xlsx or Parquet: key columns, date, quantity. - is standard input.")
    private List<Path> files;

    @Option(
            names = "--in-stock",
            paramLabel = "FILE",
            description = "Flags by series and period; where one is false, demand is unknown.")
    private @Nullable Path stockFlags;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            defaultValue = MethodCatalog.AUTO,
            description =
                    "The forecast method (default: auto); see almanac methods. backtest takes several, with commas.")
    private String method;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting of the method; may be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--calendar",
            paramLabel = "CODE",
            description = "Whose public holidays apply: DE, US, GB, AU-NSW, ...")
    private @Nullable Region region;

    @Option(
            names = "--drivers",
            paramLabel = "FILE",
            description = "Promotions, prices, events and closures: key columns, name, from, to, value.")
    private @Nullable Path drivers;

    @Option(
            names = "--attributes",
            paramLabel = "FILE",
            description = "Key columns, then groupings, calendar, and like or start_level for new items.")
    private @Nullable Path attributes;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to work on (default: one for each core).")
    private int threads = Workers.onAllCores().threads();

    @Mixin
    private LayoutArguments layout;

    @Mixin
    private ReadingArguments reading;

    Forecaster forecaster(MethodCatalog catalog) {
        return catalog.forecaster(method, Settings.parse(settings));
    }

    /** The forecaster for a plan, whose safety rules take their settings for themselves. */
    Forecaster forecasterBesideRules() {
        return MethodCatalog.STANDARD.forecaster(method, settings(false));
    }

    SafetyRules safetyRules(boolean wanted) {
        if (!wanted) {
            settings(true).refuse("with --no-safety-rules", SafetyRules.SETTINGS.toArray(Setting<?>[]::new));
        }
        return wanted ? SafetyRules.standard(settings(true)) : SafetyRules.NONE;
    }

    private Settings settings(boolean ofRules) {
        List<String> names = SafetyRules.SETTINGS.stream().map(Setting::name).toList();
        Map<String, String> given = new HashMap<>(Settings.parse(settings).given());
        given.keySet().removeIf(name -> names.contains(name) != ofRules);
        return new Settings(given);
    }

    /** For a command that takes several methods, with commas between them. */
    List<Forecaster> forecasters(MethodCatalog catalog) {
        return catalog.forecasters(List.of(method.split(",", -1)), Settings.parse(settings));
    }

    Study read(Terminal terminal) {
        Workers workers = new Workers(threads, terminal.progress());
        terminal.readAs(reading);
        DemandPanel panel = readPanel(terminal);
        List<String> keys = panel.keyColumns();
        HolidaySource holidays = new JollydayHolidays();
        return new Study(panel, region, holidays, workers, terminal)
                .with(
                        drivers == null
                                ? KeyPatterns.none()
                                : terminal.read(drivers, rows -> DriverImport.read(rows, keys, terminal)),
                        attributes == null
                                ? KeyPatterns.none()
                                : terminal.read(
                                        attributes, rows -> AttributeImport.read(rows, keys, holidays, terminal)));
    }

    private DemandPanel readPanel(Terminal terminal) {
        Terminal.requireDifferent(files);
        DemandImport demand = new DemandImport(layout.options());
        files.forEach(file -> terminal.read(file, demand::add));
        if (stockFlags != null) {
            terminal.read(stockFlags, demand::addStockFlags);
        }
        terminal.progress().begin("Summing into periods");
        return demand.toPanel(terminal);
    }
}
