package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a table that could not be read: how many, and what was wrong with the first of them. */
public final class BadRows {
    static final int MOST_LISTED = 20;

    /** The column that says, in a copy of the bad rows, what was wrong with each. */
    static final String REASON = "bad_row_reason";

    private final List<BadInputException> first = new ArrayList<>();
    private long count;
    private @Nullable Supplier<RowSink> destination;
    private @Nullable RowSink copy;

    BadRows() {}

    public long count() {
        return count;
    }

    /** What is wrong with each of the first twenty, with its place. */
    public List<String> problems() {
        return first.stream().map(BadInputException::problem).toList();
    }

    /** Has every bad row written out, under the table's header, to a sink that is opened for the first of them. */
    public void copyTo(Supplier<RowSink> destination) {
        this.destination = destination;
    }

    void add(BadInputException refusal, RowSource row) {
        if (count++ < MOST_LISTED) {
            first.add(refusal);
        }
        if (copy == null && destination != null) {
            copy = destination.get();
            copy.header(Stream.concat(Stream.of(REASON), row.header().stream()).toList());
        }
        if (copy != null) {
            copy.text(refusal.problem());
            for (int column = 0; column < Math.max(row.width(), row.header().size()); column++) {
                copy.text(row.cell(column).toString());
            }
            copy.endRow();
        }
    }

    void finish() {
        if (copy != null) {
            copy.finish();
        }
    }

    /** One refusal for them all. */
    public BadInputException refusal(boolean offerToSkip) {
        String remedy = first.stream()
                        .map(BadInputException::remedy)
                        .distinct()
                        .limit(3)
                        .collect(Collectors.joining(" "))
                + (offerToSkip ? " " + ReadOption.SKIP_BAD_ROWS + " goes on without such rows." : "");
        if (count == 1) {
            return new BadInputException(first.get(0).problem(), remedy);
        }
        String heading = count > MOST_LISTED
                ? "More than " + MOST_LISTED + " rows cannot be read. The first are:"
                : count + " rows cannot be read:";
        return new BadInputException(heading + "\n  " + String.join("\n  ", problems()) + "\n", remedy);
    }
}
