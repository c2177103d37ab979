package dev.almanac.adapters.rest.pages;

import dev.almanac.adapters.rest.Roles;
import dev.almanac.application.browsing.Digest;
import dev.almanac.application.browsing.Digests;
import dev.almanac.application.browsing.SeriesLine;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.decisions.OrderDesk;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.RowSink;
import dev.almanac.application.table.Table;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.input.Spelling;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The proposals of the latest run, by supplier. */
@Singleton
class OrdersPage {
    private static final int MOST_SUPPLIERS = 100;
    private static final List<String> COLUMNS = List.of(
            "description", "supplier", "quantity", "unit_cost", "order_value", "due_date", "status", "proposal_id");
    private static final Map<String, ToDoubleFunction<SeriesLine>> AMOUNTS = Map.of("value", SeriesLine::orderValue);
    private static final List<ProposedOrder.Status> STATUSES = List.of(
            ProposedOrder.Status.OPEN,
            ProposedOrder.Status.APPROVED,
            ProposedOrder.Status.REJECTED,
            ProposedOrder.Status.CANCELLED,
            ProposedOrder.Status.UNNEEDED);

    private final Catalog catalog;
    private final Digests digests;
    private final TableFormats formats;

    record Count(String name, int orders) {}

    private enum Format {
        CSV(OutputFormat.CSV, "text/csv; charset=utf-8"),
        XLSX(OutputFormat.XLSX, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

        final OutputFormat output;
        final String mediaType;

        Format(OutputFormat output, String mediaType) {
            this.output = output;
            this.mediaType = mediaType;
        }
    }

    OrdersPage(Catalog catalog, Digests digests, TableFormats formats) {
        this.catalog = catalog;
        this.digests = digests;
        this.formats = formats;
    }

    Answer show(Visit visit) {
        catalog.get(visit.dataset());
        return digests.of(visit.dataset())
                .<Answer>map(digest -> list(digest, visit))
                .orElseGet(() -> Answer.goTo(visit.page("")));
    }

    Answer decide(Visit visit) {
        Digest digest = digests.require(visit.dataset());
        return Answer.changed(new OrderForm(catalog, visit).submit(digest, () -> selected(digest, visit)));
    }

    /** What the page lists, or else every order that was ever approved and not cancelled. */
    Answer download(Visit visit) {
        Digest digest = digests.require(visit.dataset());
        Format format = visit.read("format", word -> Spelling.constantFor(word, Format.class, "a format"))
                .orElse(Format.CSV);
        Table table = visit.has("history")
                ? new OrderDesk(catalog).after(visit.dataset(), 0, null)
                : Listing.of(
                        Table.columns(digest.snapshot().layout().keyColumns(), COLUMNS),
                        selected(digest, visit),
                        OrdersPage::write);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        table.writeTo(formats.write(format.output, bytes, false, unheard -> {}));
        String content = visit.has("history") ? "all-approved" : Spelling.wordFor(statusOf(visit));
        return Answer.download(
                visit.dataset() + "-" + content + "-orders." + Spelling.wordFor(format),
                format.mediaType,
                bytes.toByteArray());
    }

    private static View list(Digest digest, Visit visit) {
        ProposedOrder.Status status = statusOf(visit);
        Predicate<SeriesLine> ofSupplier = supplierOf(visit);
        Map<String, Integer> suppliers = new HashMap<>();
        Map<ProposedOrder.Status, Integer> counts = new EnumMap<>(ProposedOrder.Status.class);
        digest.search(visit.text("search")).forEach(line -> {
            if (line.has(status)) {
                suppliers.merge(line.supplier(), 1, Integer::sum);
            }
            if (line.order() != null && ofSupplier.test(line)) {
                counts.merge(line.order().status(), 1, Integer::sum);
            }
        });
        List<SeriesLine> lines = selected(digest, visit);
        return new View("orders", "Orders")
                .with("hasStock", digest.snapshot().input(InputKind.STOCK).isPresent())
                .with("status", Spelling.wordFor(status))
                .with(
                        "statuses",
                        STATUSES.stream()
                                .map(one -> new Count(Spelling.wordFor(one), counts.getOrDefault(one, 0)))
                                .toList())
                .with("decidable", status.isUndecided() && visit.user().may(Roles.PLANNER))
                .with(
                        "everySupplier",
                        suppliers.values().stream().mapToInt(Integer::intValue).sum())
                .with(
                        "suppliers",
                        suppliers.entrySet().stream()
                                .sorted(Map.Entry.comparingByKey())
                                .limit(MOST_SUPPLIERS)
                                .map(one -> new Count(one.getKey(), one.getValue()))
                                .toList())
                .with("moreSuppliers", Math.max(0, suppliers.size() - MOST_SUPPLIERS))
                .with(
                        "value",
                        lines.stream().mapToDouble(SeriesLine::orderValue).sum())
                .with("seen", OrderForm.stampOf(digest))
                .with("sorting", Sorting.of(visit))
                .with("list", Paged.of(lines, visit).map(line -> OrderRow.of(line)
                        .orElseThrow()));
    }

    private static List<SeriesLine> selected(Digest digest, Visit visit) {
        ProposedOrder.Status status = statusOf(visit);
        Map<String, List<SeriesLine>> bySupplier = digest.search(visit.text("search"))
                .filter(line -> line.has(status))
                .filter(supplierOf(visit))
                .collect(Collectors.groupingBy(SeriesLine::supplier));
        return Sorting.of(visit)
                .apply(
                        new TreeMap<>(bySupplier)
                                .values().stream().flatMap(List::stream).toList(),
                        AMOUNTS);
    }

    private static ProposedOrder.Status statusOf(Visit visit) {
        return visit.read("status", word -> Spelling.constantFor(word, ProposedOrder.Status.class, "a status"))
                .orElse(ProposedOrder.Status.OPEN);
    }

    /** An empty name asks for the proposals without a supplier. */
    private static Predicate<SeriesLine> supplierOf(Visit visit) {
        String supplier = visit.exact("supplier");
        return visit.has("supplier") ? line -> line.supplier().equals(supplier) : line -> true;
    }

    private static void write(SeriesLine line, RowSink row) {
        ProposedOrder order = Objects.requireNonNull(line.order());
        BigDecimal unitCost = order.unitCost();
        new Cells()
                .with("description", line.attributes().description())
                .with("supplier", order.supplier())
                .with("quantity", order.quantity())
                .with("unit_cost", unitCost)
                .with("order_value", unitCost == null ? null : order.quantity().multiply(unitCost))
                .with("due_date", order.dueDate())
                .with("status", Spelling.wordFor(order.status()))
                .with("proposal_id", order.id())
                .writeTo(row.key(line.key()), COLUMNS)
                .endRow();
    }
}
