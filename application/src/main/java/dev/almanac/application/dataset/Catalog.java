package dev.almanac.application.dataset;

import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.input.BadInputException;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Use cases: create, change, find, list and delete data sets. */
public record Catalog(Store store, MethodCatalog methods, HolidaySource holidays, Cron cron, InstantSource clock) {
    /** It also names a folder of the inbox, on file systems that ignore case. */
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

    /** Creates the data set, or replaces its settings. Tells whether it is new. */
    public boolean put(String name, DatasetSettings settings) {
        checkName(name);
        settings.check(methods);
        int year = LocalDate.ofInstant(now(), settings.zone()).getYear();
        DatasetSettings.at("calendar", () -> settings.region().map(region -> holidays.holidays(region, year, year)));
        return store.change(name, () -> {
            Optional<Dataset> earlier = store.datasets().find(name);
            Layout.find(store, name).ifPresent(layout -> requireFit(settings, layout));
            // The same settings sent again must not put off a run that is just due.
            Instant nextRun = earlier.filter(same -> same.settings().equals(settings.given()))
                    .map(Dataset::nextRunAt)
                    .orElseGet(() -> nextRun(settings));
            store.datasets()
                    .put(new Dataset(
                            name,
                            settings.given(),
                            earlier.map(Dataset::createdAt).orElseGet(this::now),
                            nextRun));
            return earlier.isEmpty();
        });
    }

    public Dataset get(String name) {
        return Optional.of(name)
                .filter(NAME.asMatchPredicate())
                .flatMap(store.datasets()::find)
                .orElseThrow(() -> Refusal.notFound(
                        "There is no data set " + BadInputException.quote(name) + ".",
                        "Check the name, or create it first."));
    }

    public DatasetSettings settingsOf(String name) {
        return new DatasetSettings(get(name).settings());
    }

    /** Does the work as one change of a data set, which must exist. */
    public <T> T change(String name, Function<DatasetSettings, T> work) {
        get(name);
        return store.change(name, () -> work.apply(settingsOf(name)));
    }

    public void delete(String name) {
        change(name, settings -> {
            requireNoRun(name);
            store.delete(name);
            return name;
        });
    }

    public void requireNoRun(String name) {
        if (!store.runs().list(name, Run.Status.UNFINISHED).isEmpty()) {
            throw Refusal.conflict(name + " has a run that is not finished.", "Wait for it, or cancel it.");
        }
    }

    /** When the schedule fires next, if there is one. */
    public @Nullable Instant nextRun(DatasetSettings settings) {
        return DatasetSettings.at("schedule", () -> settings.schedule()
                        .map(schedule -> cron.next(schedule, settings.zone(), now())))
                .orElse(null);
    }

    /** To the millisecond, which every store keeps. */
    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    public static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    BadInputException.quote(name) + " cannot name a data set.",
                    "Use up to 64 small letters, digits, hyphens and underscores, and start with a letter or digit.");
        }
    }

    private static void requireFit(DatasetSettings settings, Layout layout) {
        if (settings.period().compareTo(layout.grain()) < 0
                || settings.grain().orElse(layout.grain()) != layout.grain()) {
            throw Refusal.conflict(
                    "Fields period and grain: the demand is stored by " + layout.grain() + ".",
                    "Keep that grain and a period at least as long, or use another data set.");
        }
        layout.timeline(settings);
    }
}
