package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table as a person saved it, cut down to its rows of data. A repeated header and a closing total are passed over.
 * Rows that cannot be read are collected, and then refused together or, if the user says so, skipped.
 */
public final class InputTable implements RowSource {
    private static final int MOST_CLOSING_ROWS = 4;

    private final RowSource source;
    private final List<String> header;
    private final ReadOptions options;
    private final Notes notes;
    private final Lookahead rows;
    private final boolean ownsRows;
    private final BadRows badRows = new BadRows();
    private final Map<String, Long> passedOver = new LinkedHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private long rowCount;
    private boolean totalIsData;
    private boolean ended;
    private @Nullable Question question;

    /** The notes hear what was passed over and what was assumed, when the table is closed. */
    public InputTable(RowSource source, ReadOptions options, Notes notes) {
        this(source, options, notes, true);
    }

    private InputTable(RowSource source, ReadOptions options, Notes notes, boolean ownsRows) {
        this.source = source;
        this.header = source.header();
        this.options = options;
        this.notes = notes;
        this.rows = new Lookahead(source);
        this.ownsRows = ownsRows;
    }

    /** The table itself, or else a view of its current row, which cannot look ahead since its caller moves it on. */
    static InputTable viewOf(RowSource rows) {
        return rows instanceof InputTable table
                ? table
                : new InputTable(rows, ReadOptions.DEFAULTS, unheard -> {}, false);
    }

    /** The table itself, or else the rows read with the default options. */
    public static InputTable of(RowSource rows, Notes notes) {
        return rows instanceof InputTable table ? table : new InputTable(rows, ReadOptions.DEFAULTS, notes);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public List<String> header() {
        return header;
    }

    /** @throws BadInputException at the table's end if it had bad rows, or as soon as they are too many to list */
    @Override
    public boolean next() {
        while (!ended && rows.next()) {
            RowKind kind = RowKind.of(rows, header);
            if (kind == RowKind.DATA || isDataAfterAll(kind)) {
                rowCount++;
                return true;
            }
        }
        ended = true;
        if (badRows.count() > 0 && (!options.skipBadRows() || rowCount == 0)) {
            throw badRows.refusal(rowCount > 0);
        }
        return false;
    }

    @Override
    public void forEachRow(Runnable action) {
        while (next()) {
            try {
                action.run();
            } catch (BadInputException refusal) {
                if (question != null || rows.isBroken()) {
                    throw refusal;
                }
                rowCount--;
                reject(refusal);
            }
        }
    }

    @Override
    public Cell cell(int column) {
        return rows.cell(column);
    }

    @Override
    public int width() {
        return rows.width();
    }

    @Override
    public boolean isNumber(int column) {
        return rows.isNumber(column);
    }

    @Override
    public String position() {
        return rows.position();
    }

    @Override
    public Storage storage() {
        return source.storage();
    }

    public ReadOptions options() {
        return options;
    }

    /** The good rows so far. */
    public long rowCount() {
        return rowCount;
    }

    public BadRows badRows() {
        return badRows;
    }

    /** By what they were, such as "total row", the numbers of rows that were no data. */
    public Map<String, Long> passedOver() {
        Map<String, Long> all = new LinkedHashMap<>();
        if (storage().titleRows() > 0) {
            all.put("title line", (long) storage().titleRows());
        }
        all.putAll(passedOver);
        return all;
    }

    /** What had to be assumed, each as a sentence. */
    public List<String> guesses() {
        return Stream.concat(storage().guesses().stream(), remarks.stream()).toList();
    }

    /** The question that reading stopped at, if it did. */
    public Optional<Question> question() {
        return Optional.ofNullable(question);
    }

    /** The refusal of the whole table that asks the question. */
    public BadInputException ask(Question unclear) {
        question = unclear;
        return unclear.refusal();
    }

    /** Shows the visitor the current row and later rows of data, while it wants more, without using them up. */
    public void lookAhead(BooleanSupplier wantsMore) {
        boolean hasRow = rows.isStarted() || !ownsRows;
        if ((!hasRow || wantsMore.getAsBoolean()) && ownsRows) {
            rows.visitLater(() -> RowKind.of(rows, header) != RowKind.DATA || wantsMore.getAsBoolean());
        }
    }

    @Override
    public void close() {
        source.close();
        badRows.finish();
        List<String> skipped = new ArrayList<>();
        passedOver().forEach((what, count) -> skipped.add(Notes.count(count, what)));
        if (!skipped.isEmpty()) {
            notes.add(name() + ": passed over " + String.join(", ", skipped) + ".");
        }
        guesses().forEach(guess -> notes.add(name() + ": " + guess));
        if (badRows.count() > 0) {
            notes.add(name() + ": skipped " + Notes.count(badRows.count(), "bad row") + ".");
            badRows.problems().forEach(problem -> notes.add("Skipped: " + problem));
        }
    }

    void remark(String guess) {
        remarks.add(guess);
    }

    private boolean isDataAfterAll(RowKind kind) {
        if (kind == RowKind.REPEATED_HEADER) {
            passedOver.merge("repeated header", 1L, Long::sum);
            return false;
        }
        boolean mayClose = kind == RowKind.REMARK || (kind == RowKind.TOTAL && !totalIsData);
        if (mayClose && rowCount > 0 && onlyClosingRowsFollow()) {
            passedOver.merge(kind == RowKind.TOTAL ? "total row" : "closing line", 1L, Long::sum);
            return false;
        }
        // An item may be called Total.
        totalIsData |= kind == RowKind.TOTAL && !cell(0).isEmpty();
        if (kind == RowKind.TOO_LONG || (kind == RowKind.TOTAL && width() > header.size())) {
            reject(refusal(
                    "the row has more cells than the header's " + header.size() + ".",
                    "Put quotes around text or numbers that hold the delimiter."));
            return false;
        }
        if (width() < header.size()) {
            reject(refusal(
                    "the row ends before column " + BadInputException.quote(header.get(width())) + ".",
                    "Give every row " + header.size() + " cells, and check that the file is whole."));
            return false;
        }
        return true;
    }

    private boolean onlyClosingRowsFollow() {
        int[] seen = {0};
        return rows.visitLater(() -> {
            RowKind kind = RowKind.of(rows, header);
            return ++seen[0] < MOST_CLOSING_ROWS && (kind == RowKind.TOTAL || kind == RowKind.REMARK);
        });
    }

    private BadInputException refusal(String problem, String remedy) {
        return new BadInputException(problem, remedy).at(name() + ", " + position());
    }

    private void reject(BadInputException refusal) {
        badRows.add(refusal, this);
        if (!options.skipBadRows() && badRows.count() > BadRows.MOST_LISTED) {
            throw badRows.refusal(rowCount > 0);
        }
    }
}
