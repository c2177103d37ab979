package dev.almanac.bootstrap.cli;

import dev.almanac.application.demand.ColumnUse;
import dev.almanac.application.demand.Inspection;
import dev.almanac.application.demand.Totals;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An inspection as lines under headings. A heading with nothing to say is left out. */
final class InspectionText {
    private final StringBuilder text = new StringBuilder();

    InspectionText(Inspection inspection) {
        add("File", inspection.name() + " (" + String.join(", ", inspection.storage()) + ")");
        if (inspection.shape() != null) {
            add("Shape", inspection.shape().toString());
        }
        add("Columns", ColumnUse.describe(inspection.columns()));
        Inspection.Side side = inspection.side();
        if (side != null) {
            add("Holds", side.kind());
            add(
                    "Columns",
                    side.columns().entrySet().stream()
                            .map(InspectionText::sideColumn)
                            .toList());
        }
        if (inspection.totals() != null || inspection.refusal() == null) {
            add("Rows", Notes.amount((double) inspection.rows()));
        }
        Totals totals = inspection.totals();
        if (totals != null) {
            add("Series", Notes.amount(totals.series()));
            add("Dates", totals.firstDate() + " to " + totals.lastDate());
        }
        Inspection.Periods periods = inspection.periods();
        if (periods != null) {
            add(
                    "Periods",
                    periods.grain().count(periods.count()) + " from " + periods.first() + " to " + periods.last());
        }
        if (totals != null && inspection.columns().stream().anyMatch(use -> use.role() == ColumnUse.Role.QUANTITY)) {
            add("Total", Notes.amount(totals.quantity()));
        }
        add("Skipped", skipped(inspection));
        add(
                "Warnings",
                inspection.warnings().stream()
                        .map(warning -> Character.toUpperCase(warning.charAt(0)) + warning.substring(1))
                        .toList());
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String sideColumn(Map.Entry<String, List<String>> names) {
        return names.getValue().stream().map(BadInputException::quote).collect(Collectors.joining(", ")) + " as "
                + names.getKey();
    }

    private static List<String> skipped(Inspection inspection) {
        List<String> lines = new ArrayList<>();
        inspection.passedOver().forEach((what, count) -> lines.add(Notes.count(count, what)));
        if (inspection.badRowCount() > 0 && inspection.refusal() == null) {
            lines.add(Notes.count(inspection.badRowCount(), "bad row") + ":");
            inspection.badRows().forEach(problem -> lines.add("  " + problem));
        }
        return lines;
    }

    private void add(String heading, String line) {
        add(heading, List.of(line));
    }

    private void add(String heading, List<String> lines) {
        for (int line = 0; line < lines.size(); line++) {
            text.append(String.format(Locale.ROOT, "%-10s%s%n", line == 0 ? heading : "", lines.get(line)));
        }
    }
}
