package dev.almanac.application.decisions;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.inputs.InputListings;
import dev.almanac.application.inputs.SeriesFilter;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.Decisions;
import java.util.List;
import java.util.Map;

/** Use case: list who decided what and when, oldest first. */
public record DecisionLog(Catalog catalog) {
    private static final List<String> COLUMNS =
            List.of("number", "made_at", "made_by", "action", "subject", "amount", "from", "to", "reason");

    public Listing list(String dataset, Map<String, String> where) {
        Decisions decisions = catalog.store().decisions();
        return new InputListings(catalog).list(dataset, COLUMNS, inputs -> new SeriesFilter(inputs, where)
                .listing(
                        COLUMNS,
                        SeriesFilter.Source.inPages(
                                selection -> decisions.after(dataset, 0, selection),
                                selection -> decisions.count(dataset, selection),
                                Decision::key),
                        (decision, row) -> new Cells()
                                .with("number", decision.number())
                                .with("made_at", decision.madeAt())
                                .with("made_by", decision.madeBy())
                                .with("action", decision.action())
                                .with("subject", decision.subject())
                                .with("amount", decision.quantity())
                                .with("from", decision.fromDate())
                                .with("to", decision.toDate())
                                .with("reason", decision.reason())
                                .writeTo(row, COLUMNS)));
    }
}
