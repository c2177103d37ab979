package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Which column of a table of demand holds what. */
record DemandColumns(Column date, Column quantity, List<Column> keys) {
    static DemandColumns find(Header header, DemandOptions options) {
        Column date = header.require(
                Objects.requireNonNullElse(options.dateColumn(), "date"),
                "Name the column of dates with --date-column.");
        Column quantity = header.require(
                Objects.requireNonNullElse(options.quantityColumn(), "quantity"),
                "Name the column of demand with --quantity-column.");
        List<Column> keys = options.keyColumns().isEmpty()
                ? header.others()
                : options.keyColumns().stream()
                        .map(name -> header.require(name, "Correct --keys."))
                        .toList();
        if (Stream.concat(Stream.of(date, quantity), keys.stream()).distinct().count() < keys.size() + 2) {
            throw header.refusal(
                    "one column is named for two purposes.",
                    "Give --date-column, --quantity-column and --keys different columns.");
        }
        return new DemandColumns(date, quantity, keys);
    }

    List<String> keyNames() {
        return keys.stream().map(Column::name).toList();
    }
}
