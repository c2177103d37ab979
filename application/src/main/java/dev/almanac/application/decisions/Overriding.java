package dev.almanac.application.decisions;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.demand.Timeline;
import dev.almanac.application.inputs.InputListings;
import dev.almanac.application.inputs.SeriesFilter;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.runs.Overrides;
import dev.almanac.application.runs.Replanning;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Use cases: set a series' forecast by hand, and take that back. It shows at once, and holds in every later run. */
public record Overriding(Catalog catalog) {
    private static final BigDecimal LARGEST_FACTOR = BigDecimal.valueOf(1000);
    private static final List<String> COLUMNS =
            List.of("override_id", "from", "to", "quantity", "factor", "reason", "made_by", "made_at");

    /**
     * What a planner expects of the periods that are dated from one day to another, both included.
     *
     * @param key the series' value in each key column
     * @param quantity the demand in each period
     * @param factor or else the factor on each period's forecast
     */
    public record Request(
            Map<String, String> key,
            LocalDate from,
            LocalDate to,
            @Nullable BigDecimal quantity,
            @Nullable BigDecimal factor,
            String reason) {
        public Request {
            if ((quantity == null) == (factor == null)) {
                throw new BadInputException(
                        "An override needs one amount.", "Give either the field quantity or the field factor.");
            }
            Optional.ofNullable(quantity).ifPresent(amount -> Choice.requireAmount("quantity", amount));
            if (factor != null
                    && (factor.signum() < 0 || factor.compareTo(LARGEST_FACTOR) > 0 || factor.scale() > 30)) {
                throw new BadInputException(
                        "The factor cannot be " + factor + ".", "Give one from 0 to " + LARGEST_FACTOR + ".");
            }
            if (to.isBefore(from)) {
                throw new BadInputException(
                        "Field to: " + to + " is before " + from + ".", "Swap or correct the dates.");
            }
            if (StoredText.check(reason).isBlank()) {
                throw new BadInputException(
                        "Field reason is missing.", "Say why, for whoever looks at this series next.");
            }
        }
    }

    /** Returns the override's id. */
    public long add(String dataset, Request request, String by) {
        return Ledger.change(catalog, dataset, by, ledger -> {
            Snapshot snapshot = Snapshot.now(catalog, dataset);
            SeriesKey key = keyOf(dataset, request.key(), snapshot.layout().keyColumns());
            requireComingPeriod(request, snapshot);
            Overrides.Entry entry = new Overrides.Entry(
                    ledger.nextNumber(),
                    request.from(),
                    request.to(),
                    Optional.ofNullable(request.factor()).orElseGet(() -> Objects.requireNonNull(request.quantity())),
                    request.factor() != null,
                    request.reason(),
                    by,
                    ledger.now());
            ledger.record(entry.isFactor() ? "override-factor" : "override", key, entry);
            save(
                    dataset,
                    key,
                    Stream.concat(entriesOf(dataset, key).stream(), Stream.of(entry))
                            .toList());
            return entry.id();
        });
    }

    public void withdraw(String dataset, long id, String by) {
        Ledger.change(catalog, dataset, by, ledger -> {
            Supplier<Refusal> unknown = () -> Refusal.notFound(
                    dataset + " has no override " + id + ".", "Take the override_id from the list of overrides.");
            SeriesKey key = catalog.store().decisions().after(dataset, id - 1, Selection.ALL.page(0, 1)).stream()
                    .findFirst()
                    .orElseThrow(unknown)
                    .key();
            List<Overrides.Entry> entries = entriesOf(dataset, key);
            ledger.record(
                    "withdraw",
                    key,
                    entries.stream()
                            .filter(entry -> entry.id() == id)
                            .findFirst()
                            .orElseThrow(unknown));
            save(
                    dataset,
                    key,
                    entries.stream().filter(entry -> entry.id() != id).toList());
            return id;
        });
    }

    /** Those that have not been withdrawn. */
    public Listing list(String dataset, Map<String, String> where) {
        return new InputListings(catalog).list(dataset, COLUMNS, inputs -> {
            SeriesFilter filter = new SeriesFilter(inputs, where);
            return Listing.scanning(
                    Table.columns(inputs.snapshot().layout().keyColumns(), COLUMNS),
                    (Consumer<Map.Entry<SeriesKey, Overrides.Entry>> taker) -> filter.forEach(
                            catalog.store().blocks(), new Shelves(dataset).overrides(), block -> Overrides.of(block)
                                    .entries()
                                    .forEach(entry -> taker.accept(Map.entry(block.key(), entry)))),
                    (override, row) -> write(override.getValue(), row.key(override.getKey())));
        });
    }

    private SeriesKey keyOf(String dataset, Map<String, String> values, List<String> keyColumns) {
        if (!values.keySet().equals(Set.copyOf(keyColumns))) {
            throw new BadInputException(
                    "Field key does not name one series.",
                    "Give a value for each of " + BadInputException.printable(keyColumns.toString()) + ".");
        }
        SeriesKey key = StoredText.check(new SeriesKey(keyColumns.stream()
                .map(column -> Objects.requireNonNullElse(values.get(column), ""))
                .toList()));
        Store store = catalog.store();
        Shelves shelves = new Shelves(dataset);
        if (Stream.concat(
                        Stream.of(shelves.series()),
                        store.runs().latest(dataset).stream().map(run -> shelves.newItems(run.number())))
                .allMatch(shelf -> store.blocks().find(shelf, key).isEmpty())) {
            throw Refusal.notFound(dataset + " has no series " + key + ".", "Spell the field key as the demand does.");
        }
        return key;
    }

    private static void requireComingPeriod(Request request, Snapshot snapshot) {
        Timeline timeline = snapshot.layout().timeline(snapshot.settings());
        TimeAxis axis = timeline.axis();
        int first = Math.max(timeline.endPeriod(), axis.periodOf(request.from()));
        LocalDate next = axis.dateOf(axis.dateOf(first).isBefore(request.from()) ? first + 1 : first);
        if (next.isAfter(request.to())) {
            throw new BadInputException(
                    "No coming " + axis.grain() + " is dated from " + request.from() + " to " + request.to() + ".",
                    "Let the fields from and to include " + next + " or a later one.");
        }
    }

    private List<Overrides.Entry> entriesOf(String dataset, SeriesKey key) {
        return catalog.store().blocks().find(new Shelves(dataset).overrides(), List.of(key)).stream()
                .flatMap(block -> Overrides.of(block).entries().stream())
                .toList();
    }

    private void save(String dataset, SeriesKey key, List<Overrides.Entry> entries) {
        catalog.store().blocks().put(new Shelves(dataset).overrides(), List.of(new Overrides(key, entries).toBlock()));
        new Replanning(catalog).replan(dataset, key);
    }

    private static void write(Overrides.Entry entry, RowSink row) {
        new Cells()
                .with("override_id", entry.id())
                .with("from", entry.from())
                .with("to", entry.to())
                .with(entry.isFactor() ? "factor" : "quantity", entry.amount())
                .with("reason", entry.reason())
                .with("made_by", entry.madeBy())
                .with("made_at", entry.madeAt())
                .writeTo(row, COLUMNS)
                .endRow();
    }
}
