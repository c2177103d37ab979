package dev.almanac.application.planning;

import dev.almanac.application.table.Header;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.WholeTable;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.OrderConstraints;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.replenishment.ServiceTarget;
import dev.almanac.domain.replenishment.Stock;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.replenishment.Supply;
import dev.almanac.domain.replenishment.Targets;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Use case: read a table of stock. */
public final class StockImport {
    private StockImport() {}

    /**
     * The items in the table's order.
     *
     * @param keyColumns those of the demand
     * @param options by column name, the value for rows that have none of their own
     */
    public static List<StockItem> read(
            RowSource rows, List<String> keyColumns, Map<String, String> options, Notes notes) {
        List<StockItem> items = new ArrayList<>();
        forEach(rows, new KeyedRows(rows, keyColumns), options, notes, items::add);
        return items;
    }

    static void forEach(
            RowSource rows, KeyedRows table, Map<String, String> options, Notes notes, Consumer<StockItem> taker) {
        Function<SeriesKey, StockItem> item = itemsOf(table, options);
        Map<SeriesKey, String> positions = new HashMap<>();
        WholeTable whole = new WholeTable(rows);
        whole.read(() -> {
            StockItem row = item.apply(table.key());
            String earlier = positions.put(row.key(), rows.position());
            if (earlier == null) {
                taker.accept(row);
            } else {
                whole.refuse(row.key() + " already has stock on " + earlier + ".", "Keep one row for each series.");
            }
        });
        if (positions.isEmpty()) {
            throw new BadInputException("there are no rows under the header.", "Add a row for each series to plan.")
                    .at(rows.name());
        }
        table.header().noteOthers(notes);
    }

    /** Reads the current row as the item of a key. */
    static Function<SeriesKey, StockItem> itemsOf(KeyedRows table, Map<String, String> options) {
        Supplier<Stock> stock = stock(table.header(), options);
        Supplier<Supply> supply = supply(table, options);
        Supplier<Targets> targets = targets(table, options);
        return key -> new StockItem(key, stock.get(), supply.get(), targets.get());
    }

    private static Supplier<Stock> stock(Header header, Map<String, String> options) {
        Supplier<BigDecimal> onHand = StockField.ON_HAND.in(header, options);
        Supplier<BigDecimal> onOrder = StockField.sumIn(StockField.ON_ORDER, header, options);
        Supplier<BigDecimal> backorders = StockField.BACKORDERS.in(header, options);
        return () -> Stock.of(onHand.get(), onOrder.get(), backorders.get());
    }

    private static Supplier<Supply> supply(KeyedRows table, Map<String, String> options) {
        Header header = table.header();
        Supplier<Optional<String>> supplier = StockField.SUPPLIER.optionalIn(header, options);
        Supplier<BigDecimal> unitCost = StockField.UNIT_COST.in(header, options);
        Supplier<Integer> leadTime = StockField.LEAD_TIME.in(header, options);
        Supplier<Double> leadTimeSd = StockField.LEAD_TIME_SD.in(header, options);
        Supplier<Integer> review = StockField.REVIEW.in(header, options);
        Supplier<OrderConstraints> constraints = constraints(table, options);
        Supplier<Optional<Integer>> shelfLife = StockField.SHELF_LIFE.optionalIn(header, options);
        Supplier<Boolean> discontinued = StockField.DISCONTINUED.in(header, options);
        return () -> new Supply(
                supplier.get().orElse(""),
                unitCost.get(),
                leadTime.get(),
                leadTimeSd.get(),
                review.get(),
                constraints.get(),
                shelfLife.get().orElse(0),
                discontinued.get());
    }

    private static Supplier<OrderConstraints> constraints(KeyedRows table, Map<String, String> options) {
        Supplier<BigDecimal> minOrder = StockField.MIN_ORDER.in(table.header(), options);
        Supplier<Optional<BigDecimal>> packSize = StockField.PACK_SIZE.optionalIn(table.header(), options);
        Supplier<Optional<BigDecimal>> maxOrder = StockField.MAX_ORDER.optionalIn(table.header(), options);
        return () -> {
            BigDecimal min = minOrder.get();
            BigDecimal pack = packSize.get().filter(size -> size.signum() > 0).orElse(null);
            BigDecimal max = maxOrder.get().orElse(null);
            return table.combined(() -> new OrderConstraints(min, pack, max));
        };
    }

    private static Supplier<Targets> targets(KeyedRows table, Map<String, String> options) {
        Supplier<Policy> policy = StockField.POLICY.in(table.header(), options);
        Supplier<ServiceTarget> service = service(table, options);
        Supplier<Optional<Integer>> daysOfCover = StockField.DAYS_OF_COVER.optionalIn(table.header(), options);
        Supplier<Optional<BigDecimal>> minStock = StockField.MIN_STOCK.optionalIn(table.header(), options);
        Supplier<Optional<BigDecimal>> maxStock = StockField.MAX_STOCK.optionalIn(table.header(), options);
        return () -> {
            Policy chosen = policy.get();
            ServiceTarget target = service.get();
            int days = daysOfCover.get().orElse(0);
            BigDecimal min = minStock.get().orElse(null);
            BigDecimal max = maxStock.get().orElse(null);
            return table.combined(() -> new Targets(
                    chosen, target, days, min == null || max == null ? null : new Targets.MinMax(min, max)));
        };
    }

    /** A row's own target of either kind goes before an option. */
    private static Supplier<ServiceTarget> service(KeyedRows table, Map<String, String> options) {
        if (options.containsKey(StockField.SERVICE_LEVEL.column())
                && options.containsKey(StockField.FILL_RATE.column())) {
            throw new BadInputException(
                    "There can only be one target for all rows.", "Give --service-level or --fill-rate.");
        }
        ServiceTarget fallback = StockField.FILL_RATE
                .fallback(options)
                .map(ServiceTarget::fillRate)
                .or(() -> StockField.SERVICE_LEVEL.fallback(options).map(ServiceTarget::cycleService))
                .orElseThrow();
        Supplier<Optional<Double>> serviceLevel = StockField.SERVICE_LEVEL.cellIn(table.header());
        Supplier<Optional<Double>> fillRate = StockField.FILL_RATE.cellIn(table.header());
        return () -> {
            Optional<ServiceTarget> byCycle = serviceLevel.get().map(ServiceTarget::cycleService);
            Optional<ServiceTarget> byUnit = fillRate.get().map(ServiceTarget::fillRate);
            if (byCycle.isPresent() && byUnit.isPresent()) {
                throw table.atRow(new BadInputException(
                        "there is both a service_level and a fill_rate.", "Keep the one that is the target."));
            }
            return byCycle.or(() -> byUnit).orElse(fallback);
        };
    }
}
