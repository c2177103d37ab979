package dev.almanac.application.demand;

import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Question;
import dev.almanac.domain.calendar.Grain;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a table is read, as far as reading got.
 *
 * @param storage how it was stored, in words
 * @param shape null unless it is demand or in-stock flags
 * @param columns what each column of demand is read as
 * @param side null unless it is one of the tables that go with demand
 * @param totals null unless all rows were read
 * @param periods null unless the rows could be summed into periods
 * @param passedOver by what they were, such as "total row", the numbers of rows that were no data
 * @param badRows what is wrong with each of the first twenty bad rows
 * @param question what the user must settle, if that is why reading stopped
 * @param refusal why the table cannot be used as it is, if it cannot
 */
public record Inspection(
        String name,
        List<String> storage,
        @Nullable Shape shape,
        List<ColumnUse> columns,
        @Nullable Side side,
        long rows,
        @Nullable Totals totals,
        @Nullable Periods periods,
        Map<String, Long> passedOver,
        long badRowCount,
        List<String> badRows,
        List<String> warnings,
        @Nullable Question question,
        @Nullable Refusal refusal) {

    /** The whole periods that the rows cover, by the dates that stand for the first and the last. */
    public record Periods(Grain grain, int count, LocalDate first, LocalDate last) {}

    /**
     * A table of stock, orders, lots, drivers or attributes.
     *
     * @param columns by Almanac's name for a column, those that are read as it
     */
    public record Side(String kind, Map<String, List<String>> columns) {}

    public record Refusal(String problem, String remedy) {}

    /** Use case: read a table as every other use case would, and keep nothing but this account. */
    public static Inspection of(InputTable table, DemandOptions options) {
        return new Inspector(table, options).inspect();
    }
}
