package dev.almanac.application.inputs;

import dev.almanac.application.packed.Cells;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.replenishment.Lot;
import dev.almanac.domain.replenishment.OpenOrder;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.SeriesKey;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns each kind of input into the cells that are stored, and back. Column names are those of the files. */
final class InputRows {
    private static final List<String> NO_GROUPINGS = List.of("calendar", "like", "start_level", "description");

    private InputRows() {}

    static Cells of(OpenOrder order) {
        return new Cells()
                .with("reference", order.reference())
                .with("quantity", order.quantity())
                .with("due_date", order.dueDate())
                .with("proposal_id", order.proposalId());
    }

    static OpenOrder order(Cells row) {
        return new OpenOrder(
                row.text("reference").orElseThrow(),
                row.decimal("quantity"),
                row.date("due_date"),
                row.text("proposal_id").orElse(null));
    }

    static Cells of(Lot lot) {
        return new Cells().with("quantity", lot.quantity()).with("expiry_date", lot.expiryDate());
    }

    static Lot lot(Cells row) {
        return new Lot(row.decimal("quantity"), row.date("expiry_date"));
    }

    static Cells of(Driver driver) {
        return new Cells()
                .with("name", driver.name())
                .with("from", driver.from())
                .with("to", driver.to())
                .with("value", driver.value());
    }

    static Driver driver(Cells row) {
        return new Driver(
                row.text("name").orElseThrow(),
                row.date("from"),
                row.date("to"),
                row.decimal("value").doubleValue());
    }

    static Cells of(Attributes attributes) {
        Cells row = new Cells()
                .with("calendar", attributes.calendar())
                .with("like", attributes.like())
                .with("start_level", attributes.startLevel())
                .with("description", attributes.description());
        attributes.groupings().forEach(row::with);
        return row;
    }

    static Attributes attributes(Cells row) {
        return new Attributes(
                row.columns().stream()
                        .filter(InputRows::isGrouping)
                        .collect(Collectors.toMap(
                                Function.identity(), column -> row.text(column).orElseThrow())),
                row.text("calendar").map(Region::of).orElse(null),
                row.text("like").orElse(null),
                row.text("start_level").map(Double::valueOf).orElse(null),
                row.text("description").orElse(null));
    }

    static boolean isGrouping(String column) {
        return !NO_GROUPINGS.contains(column);
    }

    static Block pack(SeriesKey key, List<Cells> rows) {
        Packer out = new Packer();
        return out.list(rows, row -> row.packInto(out)).toBlock(key);
    }

    static List<Cells> unpack(Block block) {
        Unpacker in = new Unpacker(block.bytes());
        return in.list(() -> Cells.unpack(in));
    }
}
