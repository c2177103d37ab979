package dev.almanac.adapters.rest.pages;

import dev.almanac.adapters.rest.Admission;
import dev.almanac.adapters.rest.Roles;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.demand.ColumnUse;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.demand.Inspection;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.history.Receipt;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.inputs.InputVersion;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.input.BadInputException;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shows how a file would be read, and stores it once that is confirmed. */
@Singleton
class ImportPage {
    private static final int SAMPLE_ROWS = 5;
    private static final int SAMPLE_COLUMNS = 12;

    private final Catalog catalog;
    private final DemandUploads demand;
    private final InputUploads tables;
    private final TableFormats formats;
    private final Admission admission;

    record Sample(List<String> header, List<List<String>> rows, int moreColumns) {}

    ImportPage(DemandUploads demand, InputUploads tables, TableFormats formats, Admission admission) {
        this.catalog = demand.catalog();
        this.demand = demand;
        this.tables = tables;
        this.formats = formats;
        this.admission = admission;
    }

    Answer show(Visit visit) {
        ZoneId zone = catalog.settingsOf(visit.dataset()).zone();
        Map<String, String> held = new HashMap<>();
        InputVersion.current(catalog.store(), visit.dataset())
                .forEach(table -> held.put(
                        table.kind().toString(),
                        Notes.count(table.rows(), "row") + ", " + Figures.time(table.receivedAt(), zone)));
        Layout.find(catalog.store(), visit.dataset())
                .ifPresent(layout -> held.put(
                        ImportForm.DEMAND,
                        Notes.count(layout.series(), "series") + " to " + Figures.day(layout.lastDate())));
        return new View("import", "Import")
                .with("held", held)
                .with("kind", held.isEmpty() || !visit.has("kind") ? ImportForm.DEMAND : visit.text("kind"));
    }

    Answer preview(Visit visit) {
        ImportForm form = formOf(visit);
        View view = reading(form);
        try {
            try (InputTable table = form.open(unheard -> {})) {
                view.with("sample", sampleOf(table));
            }
            try (InputTable table = form.open(unheard -> {})) {
                if (form.kind().isPresent()) {
                    Inspection.Side side =
                            Inspection.of(table, DemandOptions.DEFAULTS).side();
                    if (side != null && side.kind().equals(form.kind().get().toString())) {
                        view.with("sideColumns", side.columns());
                    }
                } else {
                    Inspection inspection = Inspection.of(table, optionsOf(form));
                    Inspection.Refusal refusal = inspection.refusal();
                    view.with("inspection", inspection)
                            .with("columnUses", ColumnUse.describe(inspection.columns()))
                            .with(
                                    "warnings",
                                    inspection.warnings().stream()
                                            .map(Failure::inFormTerms)
                                            .toList())
                            .with("question", inspection.question())
                            .with(
                                    "refusal",
                                    refusal != null
                                            ? refusal.problem() + " " + Failure.inFormTerms(refusal.remedy())
                                            : inspection.periods() == null
                                                    ? "This file does not hold demand. Choose what it holds above, or another file."
                                                    : null);
                }
            }
        } catch (BadInputException refusal) {
            view.with("refusal", wordsOf(refusal));
        }
        return view;
    }

    Answer store(Visit visit) {
        ImportForm form = formOf(visit);
        List<String> notes = new ArrayList<>();
        String outcome;
        try (InputTable table = form.open(notes::add)) {
            try {
                outcome = form.kind()
                        .map(kind -> "Stored "
                                + Notes.count(
                                        tables.replace(visit.dataset(), kind, table, catalog.now(), notes::add), "row")
                                + " of " + kind + ".")
                        .orElseGet(() -> storeDemand(form, table, notes::add));
            } catch (BadInputException refusal) {
                return reading(form)
                        .with("question", table.question().orElse(null))
                        .with("refusal", wordsOf(refusal));
            }
        }
        return new View("parts/receipt", "")
                .with("outcome", outcome)
                .with("notes", notes.stream().map(Failure::inFormTerms).toList())
                .with(
                        "hasStock",
                        InputVersion.current(catalog.store(), visit.dataset()).stream()
                                .anyMatch(held -> held.kind() == InputKind.STOCK));
    }

    private String storeDemand(ImportForm form, InputTable table, Notes notes) {
        String dataset = form.visit().dataset();
        Supplier<Receipt> store = () -> demand.store(dataset, table, DemandUploads.Terms.REPLACING, notes);
        boolean settled = form.settings().given().equals(form.stored().given());
        if (!settled && !form.visit().user().may(Roles.ADMIN)) {
            throw new BadInputException(
                    "The period and the key, date and quantity columns are settings of the data set.",
                    "Ask an admin to import this file.");
        }
        // In one change, so that the answers are not kept if the file is refused.
        Receipt receipt = settled
                ? store.get()
                : catalog.change(dataset, current -> {
                    catalog.put(dataset, new ImportForm(form.visit(), current, formats).settings());
                    return store.get();
                });
        return "Stored " + Notes.count(receipt.rows(), "row") + " of demand for "
                + Notes.count(receipt.series(), "series") + ": " + Figures.amount((double) receipt.newSeries())
                + " new, and " + Figures.amount((double) receipt.correctedSeries()) + " with a corrected past.";
    }

    /** A new data set is planned by day until its first file shows that it has weeks or months. */
    private DemandOptions optionsOf(ImportForm form) {
        DemandOptions given = form.settings().demandOptions();
        return isFirst(form)
                        && given.period() == Grain.DAY
                        && form.visit().text("--period").isEmpty()
                ? new DemandOptions(
                        given.dateColumn(),
                        given.quantityColumn(),
                        given.keyColumns(),
                        null,
                        given.workdays(),
                        given.weekStart(),
                        given.weekEnding())
                : given;
    }

    private boolean isFirst(ImportForm form) {
        return Layout.find(catalog.store(), form.visit().dataset()).isEmpty();
    }

    private ImportForm formOf(Visit visit) {
        admission.admitHeavy(visit.request());
        return new ImportForm(visit, catalog.settingsOf(visit.dataset()), formats);
    }

    private View reading(ImportForm form) {
        return new View("parts/reading", "")
                .with("kind", form.kind().map(InputKind::toString).orElse(ImportForm.DEMAND))
                .with("first", isFirst(form))
                .with("periods", List.of(Grain.values()))
                .with("columns", form.columns())
                .with("sample", null)
                .with("inspection", null)
                .with("sideColumns", null)
                .with("question", null)
                .with("refusal", null);
    }

    private static Sample sampleOf(InputTable table) {
        int width = Math.min(SAMPLE_COLUMNS, table.header().size());
        List<List<String>> rows = new ArrayList<>();
        while (rows.size() < SAMPLE_ROWS && table.next()) {
            rows.add(IntStream.range(0, width)
                    .mapToObj(column -> table.cell(column).toString())
                    .toList());
        }
        return new Sample(table.header().subList(0, width), rows, table.header().size() - width);
    }

    private static String wordsOf(BadInputException refusal) {
        return refusal.problem() + " " + Failure.inFormTerms(refusal.remedy());
    }
}
