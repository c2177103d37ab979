package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.TextMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the series of a row by its key cells, without making an object. Whether a file is sorted by series or by date,
 * the same key tends to follow a key as did the last time, so that one is tried before any is looked up.
 */
final class SeriesByCells {
    private final Column[] keys;
    private final Supplier<SalesLines[]> ofNewKey;
    private final TextMap<Known> known = new TextMap<>();
    private final StringBuilder joined = new StringBuilder();
    private Known last = new Known("", new SalesLines[0]);

    private static final class Known {
        private final String cells;
        private final SalesLines[] series;
        private @Nullable Known follower;

        Known(String cells, SalesLines[] series) {
            this.cells = cells;
            this.series = series;
        }
    }

    /** {@code ofNewKey} gives the current row's series: one, or one for each item that is a column. */
    SeriesByCells(List<Column> keys, Supplier<SalesLines[]> ofNewKey) {
        this.keys = keys.toArray(Column[]::new);
        this.ofNewKey = ofNewKey;
    }

    SalesLines[] ofRow() {
        Known found = last.follower;
        if (found == null || !rowHas(found.cells)) {
            found = lookUp();
            last.follower = found;
        }
        last = found;
        return found.series;
    }

    private boolean rowHas(String cells) {
        int at = 0;
        for (Column key : keys) {
            CharSequence cell = key.cell();
            int length = cell.length();
            if (at + length >= cells.length() || cells.charAt(at + length) != '\0') {
                return false;
            }
            for (int i = 0; i < length; i++) {
                if (cell.charAt(i) != cells.charAt(at + i)) {
                    return false;
                }
            }
            at += length + 1;
        }
        return true;
    }

    private Known lookUp() {
        joined.setLength(0);
        for (Column key : keys) {
            joined.append(key.cell()).append('\0');
        }
        Known found = known.get(joined);
        if (found == null) {
            found = new Known(joined.toString(), ofNewKey.get());
            known.put(found.cells, found);
        }
        return found;
    }
}
