package dev.almanac.application.table;

import java.util.ArrayList;
import java.util.List;

/** A result that has passed all checks, and is worked out as it is written. */
@FunctionalInterface
public interface Table {
    void writeTo(RowSink sink);

    /**
     * The user's key columns and then the given ones. One of those gets an underscore if a key has its name, so that
     * no key is ever refused, whatever columns a later version adds.
     */
    static List<String> columns(List<String> keyColumns, List<String> others) {
        List<String> columns = new ArrayList<>(keyColumns);
        for (String other : others) {
            String name = other;
            while (keyColumns.stream().anyMatch(name::equalsIgnoreCase)) {
                name += "_";
            }
            columns.add(name);
        }
        return List.copyOf(columns);
    }
}
