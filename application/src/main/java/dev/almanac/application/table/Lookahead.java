package dev.almanac.application.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Lets a stream of rows be read ahead and then again. Rows are only copied while someone looks ahead. */
final class Lookahead {
    /** Enough to reach the 13th of a month in a file of 100,000 series that is sorted by date. */
    private static final long MOST_BYTES = 256L << 20;

    private final RowSource source;
    private final Deque<HeldRow> waiting = new ArrayDeque<>();
    private long waitingBytes;

    /** The current row, unless that is the source's own. */
    private @Nullable HeldRow held;

    private final RowCells heldCells = new RowCells();

    /** The current row's, unless that is the source's own and the source has none. */
    private @Nullable RowCells cells;

    private boolean started;
    private boolean exhausted;
    private boolean broken;

    Lookahead(RowSource source) {
        this.source = source;
        cells = source.cells();
    }

    boolean next() {
        started = true;
        if (held != null || !waiting.isEmpty()) {
            hold(waiting.poll());
        }
        if (held != null) {
            waitingBytes -= held.bytes();
            return true;
        }
        return fetch();
    }

    /** Whether there is a current row, or one has been passed. */
    boolean isStarted() {
        return started;
    }

    /**
     * Makes each later row the current one in turn, while the visitor wants more and memory lasts, and then returns.
     *
     * @return whether the visitor saw the table's end
     */
    boolean visitLater(BooleanSupplier wantsMore) {
        HeldRow current = held == null && started ? new HeldRow(source) : held;
        try {
            for (HeldRow row : waiting) {
                hold(row);
                if (!wantsMore.getAsBoolean()) {
                    return false;
                }
            }
            while (waitingBytes < MOST_BYTES && fetch()) {
                HeldRow row = new HeldRow(source);
                waiting.add(row);
                waitingBytes += row.bytes();
                hold(row);
                if (!wantsMore.getAsBoolean()) {
                    return false;
                }
            }
            return exhausted;
        } finally {
            hold(current);
        }
    }

    /** Whether the source has failed, so that nothing after it can be trusted. */
    boolean isBroken() {
        return broken;
    }

    int width() {
        return cells == null ? source.width() : cells.count();
    }

    Cell cell(int column) {
        return cells == null ? Cell.of(column < source.width() ? source.cell(column) : "") : cells.get(column);
    }

    boolean isNumber(int column) {
        return held == null ? column < source.width() && source.isNumber(column) : held.isNumber(column);
    }

    String position() {
        return held == null ? source.position() : held.position();
    }

    private void hold(@Nullable HeldRow row) {
        held = row;
        cells = row == null ? source.cells() : heldCells;
        if (row != null) {
            row.showIn(heldCells);
        }
    }

    private boolean fetch() {
        broken = true;
        exhausted = exhausted || !source.next();
        broken = false;
        return !exhausted;
    }
}
