package dev.almanac.application.dataset;

import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.forecasting.Horizons;
import dev.almanac.application.forecasting.Quantiles;
import dev.almanac.application.planning.StockCells;
import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.Forecaster;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.safety.SafetyRules;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a user has said about a data set. Settings are stored as text, so that new ones need no new format. */
public final class DatasetSettings {
    private static final List<String> NAMES = List.of(
            "period",
            "grain",
            "weekStart",
            "weekEnding",
            "workdays",
            "keys",
            "dateColumn",
            "quantityColumn",
            "locationColumn",
            "calendar",
            "horizon",
            "method",
            "quantiles",
            "safetyRules",
            "schedule",
            "timeZone",
            "refitDays",
            "keepRuns");

    /** The settings that are maps. Their entries are named like {@code set.alpha}. */
    private static final List<String> GROUPS = List.of("set", "stock", "reading");

    private static final List<String> OF_MODELS =
            List.of("period", "weekStart", "weekEnding", "workdays", "calendar", "method");

    private enum Flag {
        TRUE,
        FALSE
    }

    private final Map<String, String> given;

    public DatasetSettings(Map<String, String> given) {
        this.given = Collections.unmodifiableMap(new TreeMap<>(given));
    }

    public Map<String, String> given() {
        return given;
    }

    /** Refuses the first setting that cannot be used, by its name. The schedule and the calendar need ports to tell. */
    void check(MethodCatalog methods) {
        given.forEach((name, value) -> {
            if (!NAMES.contains(name) && GROUPS.stream().noneMatch(group -> name.startsWith(group + "."))) {
                throw new BadInputException(
                        BadInputException.quote(name) + " is not a setting.", Spelling.chooseFrom(name, NAMES));
            }
            at(name, () -> StoredText.check(value));
        });
        demandOptions();
        if (grain().filter(grain -> grain.compareTo(period()) > 0).isPresent()) {
            throw new BadInputException(
                    "Field grain: rows cannot be cut into shorter periods.",
                    "Give a grain of at most a " + period() + ".");
        }
        horizon();
        quantiles();
        at("method", () -> methods.named(method()));
        at("set", () -> forecaster(methods));
        safetyRules();
        at("stock", () -> StockCells.checkOptions(stockDefaults()));
        readOptions(Map.of());
        refitDays();
        keepRuns();
    }

    public Grain period() {
        return read("period", Grain::parse)
                .orElseThrow(
                        () -> new BadInputException("Field period is missing.", "Give day, week, month or quarter."));
    }

    /** What a row of demand stands for, if that is not to be read from the dates. */
    public Optional<Grain> grain() {
        return read("grain", Grain::parse);
    }

    public DemandOptions demandOptions() {
        return new DemandOptions(
                given.get("dateColumn"),
                given.get("quantityColumn"),
                read("keys", text -> List.of(text.split(","))).orElse(List.of()),
                period(),
                read("workdays", Workdays::parse).orElse(Workdays.EVERY_DAY),
                read("weekStart", Workdays::weekday).orElse(null),
                flag("weekEnding", false));
    }

    /** The key column whose values send their demand separately, if it is not {@code location}. */
    public Optional<String> locationColumn() {
        return read("locationColumn", Function.identity());
    }

    public Optional<Region> region() {
        return read("calendar", Region::of);
    }

    public Optional<Integer> horizon() {
        return whole("horizon", Horizons.LONGEST);
    }

    public Quantiles quantiles() {
        return read("quantiles", Quantiles::parse).orElseGet(() -> Quantiles.parse(Quantiles.DEFAULT));
    }

    public String method() {
        return given.getOrDefault("method", MethodCatalog.AUTO);
    }

    public Forecaster forecaster(MethodCatalog methods) {
        return methods.forecaster(method(), methodSettings());
    }

    public Settings methodSettings() {
        return new Settings(group("set")).without(SafetyRules.SETTINGS);
    }

    /** Those that set a floor under each order-up-to level. */
    public SafetyRules safetyRules() {
        return flag("safetyRules", true)
                ? at("set", () -> SafetyRules.standard(new Settings(group("set"))))
                : SafetyRules.NONE;
    }

    /** By column, the value for the rows of stock that have none. */
    public Map<String, String> stockDefaults() {
        return group("stock");
    }

    /** How to read a table. What is said for this one table goes first. */
    public ReadOptions readOptions(Map<ReadOption, List<String>> forOneTable) {
        Map<ReadOption, List<String>> options = new EnumMap<>(ReadOption.class);
        group("reading").forEach((name, value) -> {
            ReadOption option = at(
                    "reading",
                    () -> Spelling.constantFor(name.replaceAll("[A-Z]", "-$0"), ReadOption.class, "a reading option"));
            options.put(option, option == ReadOption.COLUMN ? List.of(value.split(",")) : List.of(value));
        });
        at("reading", () -> ReadOptions.parse(options));
        forOneTable.forEach((option, values) -> {
            if (!values.isEmpty()) {
                options.put(option, values);
            }
        });
        ReadOptions parsed = ReadOptions.parse(options);
        return given.containsKey("timeZone") ? parsed.orIn(zone()) : parsed;
    }

    public Optional<String> schedule() {
        return read("schedule", String::strip);
    }

    public ZoneId zone() {
        return read("timeZone", name -> {
                    try {
                        return ZoneId.of(name);
                    } catch (DateTimeException unknown) {
                        throw new BadInputException(
                                BadInputException.quote(name) + " is not a time zone.",
                                "Give a name such as Europe/Berlin, or UTC.");
                    }
                })
                .orElse(ZoneOffset.UTC);
    }

    /** After how many days of new demand every series is fitted anew. */
    public int refitDays() {
        return whole("refitDays", 3660).orElse(28);
    }

    public int keepRuns() {
        return whole("keepRuns", 1000).orElse(7);
    }

    /** Whether models that were fitted under the other settings still hold under these. */
    public boolean fitsAlike(DatasetSettings other) {
        return OF_MODELS.stream().allMatch(name -> Objects.equals(given.get(name), other.given.get(name)))
                && methodSettings().equals(other.methodSettings());
    }

    static <T> T at(String name, Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInputException refusal) {
            throw refusal.at("Field " + BadInputException.printable(name));
        }
    }

    private Map<String, String> group(String group) {
        Map<String, String> entries = new TreeMap<>();
        given.forEach((name, value) -> {
            if (name.startsWith(group + ".")) {
                entries.put(name.substring(group.length() + 1), value);
            }
        });
        return entries;
    }

    private boolean flag(String name, boolean byDefault) {
        return read(name, text -> Spelling.constantFor(text, Flag.class, "a yes or no") == Flag.TRUE)
                .orElse(byDefault);
    }

    private Optional<Integer> whole(String name, int most) {
        return read(name, text -> {
            int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            if (value < 1 || value > most) {
                throw new BadInputException(
                        BadInputException.quote(text) + " is not valid.",
                        "Give a whole number from 1 to " + most + ".");
            }
            return value;
        });
    }

    private <T> Optional<T> read(String name, Function<String, T> reader) {
        return at(name, () -> Optional.ofNullable(given.get(name)).map(reader));
    }
}
