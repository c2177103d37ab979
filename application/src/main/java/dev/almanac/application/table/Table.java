package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A result that has passed all checks, and is worked out as it is written. */
@FunctionalInterface
public interface Table {
    void writeTo(RowSink sink);

    /** The user's key columns and then the given ones, which must not clash. */
    static List<String> columns(List<String> keyColumns, List<String> others) {
        for (String key : keyColumns) {
            if (others.contains(key.toLowerCase(Locale.ROOT))) {
                throw new BadInputException(
                        "The key column " + BadInputException.quote(key) + " has the name of a result column.",
                        "Rename it, or leave it out of --keys.");
            }
        }
        return Stream.concat(keyColumns.stream(), others.stream()).toList();
    }
}
