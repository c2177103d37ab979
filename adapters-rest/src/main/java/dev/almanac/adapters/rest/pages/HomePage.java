package dev.almanac.adapters.rest.pages;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Run;
import dev.almanac.domain.calendar.Grain;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The list of data sets, and the form for a new one. */
@Singleton
class HomePage {
    private final Catalog catalog;

    record Entry(
            String name,
            Link link,
            long series,
            @Nullable LocalDate demandUntil,
            @Nullable RunRow lastRun,
            String nextRun) {}

    HomePage(Catalog catalog) {
        this.catalog = catalog;
    }

    Answer show(Visit visit) {
        return new View("home", "Data sets")
                .with(
                        "datasets",
                        catalog.store().datasets().all().stream()
                                .map(this::entryOf)
                                .toList());
    }

    /** The period is settled by the first import, which can read it from the file. */
    Answer create(Visit visit) {
        String name = visit.text("name");
        Catalog.checkName(name);
        Map<String, String> settings = new HashMap<>(Map.of("period", Grain.DAY.toString()));
        visit.read("calendar", Function.identity()).ifPresent(region -> settings.put("calendar", region));
        catalog.store().inChange(name, () -> {
            if (catalog.store().datasets().find(name).isPresent()) {
                throw Refusal.conflict("There is already a data set " + name + ".", "Open it, or choose another name.");
            }
            catalog.put(name, new DatasetSettings(settings));
        });
        return Answer.goTo(Link.to(name, "import"));
    }

    private Entry entryOf(Dataset dataset) {
        ZoneId zone = new DatasetSettings(dataset.settings()).zone();
        Optional<Layout> layout = Layout.find(catalog.store(), dataset.name());
        return new Entry(
                dataset.name(),
                Link.to(dataset.name(), ""),
                layout.map(Layout::series).orElse(0L),
                layout.map(Layout::lastDate).orElse(null),
                catalog.store().runs().list(dataset.name(), Run.Status.ANY).stream()
                        .findFirst()
                        .map(run -> RunRow.of(catalog, run, zone))
                        .orElse(null),
                Figures.time(dataset.nextRunAt(), zone));
    }
}
