package dev.almanac.adapters.rest.pages;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.store.Dataset;
import dev.almanac.domain.calendar.Grain;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

@Singleton
class SettingsPage {
    /** The settings that the form has. It leaves all others as they are. */
    private static final List<String> FIELDS = List.of(
            "period",
            "calendar",
            "horizon",
            "method",
            "stock.service_level",
            "stock.lead_time_days",
            "stock.review_days",
            "schedule",
            "timeZone");

    private final Catalog catalog;

    SettingsPage(Catalog catalog) {
        this.catalog = catalog;
    }

    Answer show(Visit visit) {
        Dataset dataset = catalog.get(visit.dataset());
        DatasetSettings settings = new DatasetSettings(dataset.settings());
        Map<String, String> others = new TreeMap<>(settings.given());
        FIELDS.forEach(others::remove);
        return new View("settings", "Settings")
                .with("given", settings.given())
                .with("period", settings.period())
                .with("periods", List.of(Grain.values()))
                .with("method", settings.method())
                .with("methods", catalog.methods().types())
                .with("others", others)
                .with("zones", new TreeSet<>(ZoneId.getAvailableZoneIds()))
                .with("nextRun", dataset.nextRunAt() == null ? "" : Figures.time(dataset.nextRunAt(), settings.zone()));
    }

    Answer save(Visit visit) {
        catalog.change(visit.dataset(), current -> {
            Map<String, String> given = new HashMap<>(current.given());
            FIELDS.forEach(name -> given.compute(name, (same, earlier) -> visit.read(name, Function.identity())
                    .orElse(null)));
            return catalog.put(visit.dataset(), new DatasetSettings(given));
        });
        return Answer.changed("The settings are saved. They hold from the next run on.");
    }
}
