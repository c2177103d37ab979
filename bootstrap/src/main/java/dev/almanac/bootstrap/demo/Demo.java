package dev.almanac.bootstrap.demo;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.runs.RunRequests;
import dev.almanac.application.runs.Runner;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.TableFormats;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Consumer;

/** Feeds the distributor's tables through the use cases, as its stock system would have in the last weeks. */
@Singleton
public class Demo {
    private static final String NAME = "demo";
    private static final int WEEKS_OF_RUNS = 4;

    private final DemandUploads demand;
    private final InputUploads tables;
    private final Runner runner;
    private final TableFormats formats;

    Demo(DemandUploads demand, InputUploads tables, Runner runner, TableFormats formats) {
        this.demand = demand;
        this.tables = tables;
        this.runner = runner;
        this.formats = formats;
    }

    /** Returns the path of its overview. */
    public String fill() {
        Catalog catalog = demand.catalog();
        LocalDate today = LocalDate.ofInstant(catalog.now(), ZoneOffset.UTC);
        FoodDistributor company = new FoodDistributor(today);
        catalog.put(NAME, new DatasetSettings(Map.of("period", "day", "calendar", "GB", "horizon", "28")));
        LocalDate sent = company.firstDay();
        for (int weeksAgo = WEEKS_OF_RUNS; weeksAgo >= 0; weeksAgo--) {
            LocalDate day = today.minusWeeks(weeksAgo);
            read(company.sales(sent, day), rows -> demand.store(NAME, rows, DemandUploads.Terms.REPLACING, note -> {}));
            sent = day;
            if (weeksAgo == WEEKS_OF_RUNS) {
                put(InputKind.ATTRIBUTES, company.attributes());
                put(InputKind.DRIVERS, company.promotions());
            }
            if (weeksAgo == 0) {
                put(InputKind.ORDERS, company.openOrders());
                put(InputKind.STOCK, company.stock());
            }
            new RunRequests(catalog, run -> runner.work(NAME, () -> false), 1).request(NAME, NAME, null, false);
        }
        return "/datasets/" + NAME;
    }

    private void put(InputKind kind, String csv) {
        read(csv, rows -> tables.replace(NAME, kind, rows, demand.catalog().now(), note -> {}));
    }

    private void read(String csv, Consumer<RowSource> reader) {
        try (RowSource rows = formats.read(
                NAME,
                new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)),
                ReadOptions.DEFAULTS,
                note -> {})) {
            reader.accept(rows);
        }
    }
}
