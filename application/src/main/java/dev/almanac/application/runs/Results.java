package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.inputs.SeriesFilter;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.inputs.StoredInputs;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.planning.PlanTables;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.Spelling;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Use cases: read what one run that succeeded gave. Filters are values by the names of key columns and groupings. */
public final class Results {
    private static final List<String> DECISION_COLUMNS =
            List.of("proposal_id", "version", "status", "proposed_quantity", "decided_by", "decided_at");

    private final Store store;
    private final Run run;
    private final Snapshot snapshot;
    private final StoredInputs inputs;

    private Results(Store store, Run run, Snapshot snapshot) {
        this.store = store;
        this.run = run;
        this.snapshot = snapshot;
        this.inputs = new StoredInputs(store, snapshot);
    }

    /** Those of the run with this number, or else of the latest. */
    public static Results of(Catalog catalog, String dataset, @Nullable Long number) {
        Store store = catalog.store();
        catalog.get(dataset);
        Optional<Run> run = number == null
                ? store.runs().latest(dataset)
                : store.runs().find(dataset, number).filter(found -> found.status() == Run.Status.SUCCEEDED);
        return run.flatMap(found -> Snapshot.of(store, found).map(snapshot -> new Results(store, found, snapshot)))
                .orElseThrow(() -> number == null
                        ? Refusal.notFound(
                                "No run of " + dataset + " has succeeded yet.", "Send demand, and start a run.")
                        : Refusal.notFound(
                                "Run " + number + " has not succeeded, or is no longer kept.",
                                "Leave it out to get the latest."));
    }

    public Run run() {
        return run;
    }

    /** A row for each series and period, as the command line has them. */
    public Listing forecasts(Map<String, String> where) {
        SeriesFilter filter = new SeriesFilter(inputs, where);
        SeriesFilter.Source<Block> blocks =
                SeriesFilter.Source.of(store.blocks(), new Shelves(run.dataset()).forecasts(run.number()));
        int horizon = snapshot.horizon();
        TimeAxis axis = snapshot.axis();
        return whole(new Listing(
                Table.columns(
                        snapshot.layout().keyColumns(),
                        StoredForecast.columns(snapshot.settings().quantiles())),
                () -> filter.count(blocks) * horizon,
                (sink, skip, limit) -> {
                    Listing.Window window = new Listing.Window(skip % horizon, limit);
                    int series = limit == Integer.MAX_VALUE ? limit : limit / horizon + 2;
                    filter.forEach(blocks, skip / horizon, series, block -> new StoredForecast(block.bytes())
                            .writeTo(sink, block.key(), axis, window));
                }));
    }

    /** The forecasts added up over the series that have the same values in these key columns and groupings. */
    public Listing totals(List<String> columns, Map<String, String> where) {
        Totals totals = new Totals(inputs, columns);
        new SeriesFilter(inputs, where)
                .inChunks(
                        SeriesFilter.Source.of(store.blocks(), new Shelves(run.dataset()).forecasts(run.number())),
                        totals::add);
        return whole(totals.listing());
    }

    /** A row for each row of stock: the command line's columns with the quantity as it stands, and what was decided. */
    public Listing proposals(
            Map<String, String> where, ProposedOrder.@Nullable Status status, @Nullable String supplier) {
        Proposals.Filter filter = new Proposals.Filter(
                run.dataset(), run.number(), status, supplier == null ? null : StoredText.check(supplier));
        return whole(new SeriesFilter(inputs, where)
                .listing(
                        Stream.concat(PlanTables.PROPOSAL_COLUMNS.stream(), DECISION_COLUMNS.stream())
                                .toList(),
                        new SeriesFilter.Source<>(
                                (selection, taker) -> selection.inChunks(
                                        chunk -> store.proposals().list(filter, chunk), ProposedOrder::key, taker),
                                selection -> store.proposals().count(filter, selection),
                                ProposedOrder::key),
                        Results::write));
    }

    /** The dearest first. Key cells are empty where one is about a whole location or the whole data set. */
    public Listing exceptions(Map<String, String> where, @Nullable AlertKind kind) {
        String named = kind == null ? null : kind.toString();
        List<String> columns = List.of("kind", "date", "cost", "message");
        return whole(new SeriesFilter(inputs, where)
                .listing(
                        columns,
                        SeriesFilter.Source.inPages(
                                selection -> store.alerts().list(run.dataset(), run.number(), named, selection),
                                selection -> store.alerts().count(run.dataset(), run.number(), named, selection),
                                Alert::key),
                        (alert, row) -> new Cells()
                                .with("kind", alert.kind())
                                .with("date", alert.date())
                                .with("cost", alert.cost())
                                .with("message", alert.message())
                                .writeTo(row, columns)));
    }

    /** A row for each run that saw new demand, also if it is no longer kept: how good the forecasts before it were. */
    public static Listing accuracy(Catalog catalog, String dataset) {
        catalog.get(dataset);
        return Listing.of(
                List.of("date", "run", "forecasts", "demand", "wape", "bias", "naive_wape"),
                catalog.store().blocks().list(new Shelves(dataset).accuracy(), Selection.ALL),
                (block, row) -> {
                    Unpacker in = new Unpacker(block.bytes());
                    row.date(LocalDate.parse(block.key().values().get(0))).decimal(BigDecimal.valueOf(in.count()));
                    Tally tally = Tally.unpack(in);
                    row.number(tally.get(Tally.Sum.SCORED))
                            .number(tally.get(Tally.Sum.DEMAND))
                            .number(tally.wape())
                            .number(tally.bias())
                            .number(tally.naiveWape())
                            .endRow();
                });
    }

    private static void write(ProposedOrder proposal, RowSink row) {
        Cells cells = Cells.unpack(new Unpacker(proposal.workings().bytes()));
        if (proposal.quantity().compareTo(proposal.proposed()) != 0) {
            cells.with("order_quantity", proposal.quantity())
                    .with(
                            "order_value",
                            proposal.quantity()
                                    .multiply(Objects.requireNonNullElse(proposal.unitCost(), BigDecimal.ZERO)))
                    .with("due_date", proposal.quantity().signum() > 0 ? proposal.dueDate() : null);
        }
        cells.with("proposal_id", proposal.id())
                .with("version", proposal.version())
                .with("status", Spelling.wordFor(proposal.status()))
                .with("proposed_quantity", proposal.proposed())
                .with("decided_by", proposal.decidedBy())
                .with("decided_at", proposal.decidedAt());
        cells.writeTo(cells.writeTo(row, PlanTables.PROPOSAL_COLUMNS), DECISION_COLUMNS);
    }

    /** A list that was pruned while it was being read must not pass for a whole one. */
    private Listing whole(Listing listing) {
        return new Listing(listing.columns(), listing.size(), (sink, skip, limit) -> {
            listing.rows().write(sink, skip, limit);
            if (Snapshot.of(store, run).isEmpty()) {
                throw Refusal.conflict("Run " + run.number() + " was pruned while it was being read.", "Ask again.");
            }
        });
    }
}
