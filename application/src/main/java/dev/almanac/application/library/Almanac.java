package dev.almanac.application.library;

import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.drivers.AttributeImport;
import dev.almanac.application.drivers.DriverImport;
import dev.almanac.application.forecasting.Fallbacks;
import dev.almanac.application.forecasting.Horizons;
import dev.almanac.application.forecasting.Outlook;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.planning.LotsImport;
import dev.almanac.application.planning.OrdersImport;
import dev.almanac.application.planning.Planning;
import dev.almanac.application.planning.StockDetails;
import dev.almanac.application.planning.StockImport;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.safety.SafetyRule;
import dev.almanac.domain.safety.SafetyRules;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.KeyPatterns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts and plans in the caller's process, with the numbers that the commands {@code forecast} and {@code plan}
 * give. Each method that returns this object stands for the option of its name. The tables are read anew for each
 * result, and what cannot be used raises a {@link BadInputException}. It is for one thread at a time.
 */
public final class Almanac {
    /** The user's holidays hold for all series. */
    private static final Region EVERYWHERE = Region.of("ALL");

    private final Rows demand;
    private final Map<String, String> settings = new HashMap<>();
    private final List<SafetyRule> ownRules = new ArrayList<>();
    private List<String> keys = List.of();
    private @Nullable Grain period;
    private Workdays workdays = Workdays.EVERY_DAY;
    private List<Event> holidays = List.of();
    private String method = MethodCatalog.AUTO;
    private @Nullable Boolean safetyRules;
    private @Nullable Rows drivers;
    private @Nullable Rows attributes;
    private @Nullable Rows orders;
    private @Nullable Rows lots;
    private @Nullable LocalDate asOf;
    private Workers workers = Workers.onAllCores();
    private Notes notes = unheard -> {};

    /** The demand has key columns, {@code date} and {@code quantity}. */
    public Almanac(Rows demand) {
        this.demand = demand;
    }

    /** The columns that name a series, where they are not to be told from their names. */
    public Almanac keys(String... columns) {
        keys = List.of(columns);
        return this;
    }

    /** {@code day}, {@code week}, {@code month} or {@code quarter}. By default it is read from the dates. */
    public Almanac period(String name) {
        period = Grain.parse(name);
        return this;
    }

    /** Such as {@code mon-fri}. */
    public Almanac workdays(String days) {
        workdays = Workdays.parse(days);
        return this;
    }

    /** The name of the holiday on each date, in the history and ahead. A holiday is learnt by its name. */
    public Almanac holidays(Map<LocalDate, String> names) {
        holidays = names.entrySet().stream()
                .map(holiday -> Event.on(holiday.getKey(), holiday.getValue(), EVERYWHERE))
                .toList();
        return this;
    }

    /** By default {@code auto}. */
    public Almanac method(String name) {
        method = MethodCatalog.STANDARD.named(name).name();
        return this;
    }

    /** A setting of the method or of the safety rules. */
    public Almanac set(String name, String value) {
        settings.put(name, value);
        return this;
    }

    /** By default they hold in a plan, and not in a forecast. */
    public Almanac safetyRules(boolean wanted) {
        safetyRules = wanted;
        return this;
    }

    /** Adds a rule to the standard ones, for wherever those hold. */
    public Almanac addSafetyRule(SafetyRule rule) {
        ownRules.add(rule);
        return this;
    }

    public Almanac drivers(Rows table) {
        drivers = table;
        return this;
    }

    public Almanac attributes(Rows table) {
        attributes = table;
        return this;
    }

    public Almanac orders(Rows table) {
        orders = table;
        return this;
    }

    public Almanac lots(Rows table) {
        lots = table;
        return this;
    }

    /** The day on which stock was counted. By default it is the day after the history. */
    public Almanac asOf(LocalDate day) {
        asOf = day;
        return this;
    }

    /** By default one for each core. They end with each call. */
    public Almanac threads(int count) {
        workers = new Workers(count);
        return this;
    }

    /** Hears what a command would print beside its result, such as what was assumed or left out. */
    public Almanac notes(Consumer<String> listener) {
        notes = listener::accept;
        return this;
    }

    /** So many periods of every series, in key order. */
    public List<DemandForecast> forecast(int horizon) {
        MethodCatalog methods =
                Boolean.TRUE.equals(safetyRules) ? MethodCatalog.STANDARD.under(this::rules) : MethodCatalog.STANDARD;
        Horizons.requireValid(horizon);
        Forecaster forecaster = methods.forecaster(method, new Settings(settings));
        Study study = study();
        DemandPanel panel = study.panel();
        Fallbacks.requireAnyTaken(forecaster, panel.series(), study.calendar(horizon));
        Outlook outlook = study.outlook(forecaster, horizon);
        Fallbacks fallbacks = new Fallbacks(forecaster);
        List<DemandForecast> forecasts = new ArrayList<>();
        workers.inOrder(panel.series(), series -> Map.entry(series.key(), outlook.forecast(series, horizon)), done -> {
            fallbacks.count(done.getKey(), done.getValue().objection());
            forecasts.add(new DemandForecast(done.getKey(), done.getValue(), panel.axis()));
        });
        fallbacks.report(notes);
        return List.copyOf(forecasts);
    }

    /** A proposal for each row of stock, in its order. */
    public List<OrderProposal> plan(Rows stock) {
        Settings given = new Settings(settings);
        Planning planning = Boolean.FALSE.equals(safetyRules)
                ? new Planning(MethodCatalog.STANDARD.forecaster(method, given), SafetyRules.NONE, asOf)
                : new Planning(
                        MethodCatalog.STANDARD.forecaster(method, given.without(SafetyRules.SETTINGS)),
                        rules(given),
                        asOf);
        Study study = study();
        List<String> columns = study.panel().keyColumns();
        List<StockItem> items = read("stock", stock, rows -> StockImport.read(rows, columns, Map.of(), notes));
        StockDetails details = new StockDetails(
                orders == null ? Map.of() : read("orders", orders, rows -> OrdersImport.read(rows, columns, notes)),
                lots == null ? Map.of() : read("lots", lots, rows -> LotsImport.read(rows, columns, notes)));
        List<OrderProposal> proposals = new ArrayList<>();
        planning.of(study, details.addTo(items, notes)).forEach(planned -> proposals.add(new OrderProposal(planned)));
        return List.copyOf(proposals);
    }

    private SafetyRules rules(Settings given) {
        SafetyRules rules = SafetyRules.standard(given);
        for (SafetyRule rule : ownRules) {
            rules = rules.with(rule);
        }
        return rules;
    }

    private Study study() {
        DemandOptions options = new DemandOptions(null, null, keys, period, workdays, null, false);
        DemandPanel panel = read("demand", demand, rows -> DemandImport.read(rows, options, notes));
        List<String> columns = panel.keyColumns();
        return new Study(panel, holidays.isEmpty() ? null : EVERYWHERE, this::holidaysIn, workers, notes)
                .with(
                        drivers == null
                                ? KeyPatterns.none()
                                : read("drivers", drivers, rows -> DriverImport.read(rows, columns, notes)),
                        attributes == null
                                ? KeyPatterns.none()
                                : read(
                                        "attributes",
                                        attributes,
                                        rows -> AttributeImport.read(rows, columns, this::holidaysIn, notes)));
    }

    private EventCalendar holidaysIn(Region region, int firstYear, int lastYear) {
        if (!region.equals(EVERYWHERE)) {
            throw new BadInputException(
                    "the library has no holidays of " + BadInputException.quote(region.toString()) + ".",
                    "Leave the column out, and give the days as holidays or as drivers.");
        }
        return new EventCalendar(firstYear, lastYear, holidays);
    }

    private <T> T read(String name, Rows table, Function<InputTable, T> reader) {
        try (InputTable rows = InputTable.of(table.open(name), notes)) {
            return reader.apply(rows);
        }
    }
}
