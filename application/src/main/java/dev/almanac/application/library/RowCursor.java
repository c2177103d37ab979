package dev.almanac.application.library;

import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** One pass over {@link Rows}, for the readers that files have. */
final class RowCursor implements RowSource {
    /** A quotient may have more than a file's numbers may. */
    private static final int MOST_DECIMALS = 20;

    private final String name;
    private final List<String> columns;
    private final Iterator<Iterable<? extends List<?>>> parts;
    private Iterator<? extends List<?>> rows = Collections.emptyIterator();
    private List<?> row = List.of();
    private long number;

    RowCursor(String name, List<String> columns, Iterator<Iterable<? extends List<?>>> parts) {
        this.name = name;
        this.columns = columns;
        this.parts = parts;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> header() {
        return columns;
    }

    @Override
    public boolean next() {
        while (!rows.hasNext()) {
            if (!parts.hasNext()) {
                return false;
            }
            rows = parts.next().iterator();
        }
        row = rows.next();
        number++;
        if (row.size() != columns.size()) {
            throw new BadInputException(
                            "there are " + Notes.count(row.size(), "cell") + " for "
                                    + Notes.count(columns.size(), "column") + ".",
                            "Give a cell for each, and null for an empty one.")
                    .at(name + ", " + position());
        }
        return true;
    }

    @Override
    public CharSequence cell(int column) {
        Object cell = row.get(column);
        return cell instanceof BigDecimal amount
                ? amount.setScale(Math.min(amount.scale(), MOST_DECIMALS), RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Objects.toString(cell, "").strip();
    }

    @Override
    public boolean isNumber(int column) {
        return row.get(column) instanceof Number;
    }

    @Override
    public String position() {
        return "row " + number;
    }

    @Override
    public void close() {}
}
