package dev.almanac.adapters.rest.pages;

import dev.almanac.application.browsing.SeriesLine;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.domain.input.Spelling;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A proposal with the row of the plan that led to it. */
record OrderRow(SeriesLine line, ProposedOrder order, Cells workings) {

    static Optional<OrderRow> of(SeriesLine line) {
        return Optional.ofNullable(line.order())
                .map(order -> new OrderRow(
                        line, order, Cells.unpack(new Unpacker(order.workings().bytes()))));
    }

    public String status() {
        return Spelling.wordFor(order.status());
    }

    public boolean undecided() {
        return order.status().isUndecided();
    }

    /** Whether a planner has given it another quantity. */
    public boolean changed() {
        return order.quantity().compareTo(order.proposed()) != 0;
    }

    public @Nullable Double value() {
        return order.unitCost() == null ? null : line.orderValue();
    }

    public BigDecimal number(String column) {
        return workings.decimal(column);
    }

    public String text(String column) {
        return workings.text(column).orElse("");
    }

    public @Nullable LocalDate stockoutDate() {
        return workings.text("stockout_date").map(LocalDate::parse).orElse(null);
    }

    /** Whether stock runs out before this order could arrive. */
    public boolean urgent() {
        LocalDate stockout = stockoutDate();
        return stockout != null && stockout.isBefore(order.dueDate());
    }
}
