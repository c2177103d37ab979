package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A column of a table that is being read. Its methods read the current row, and refuse with the full place. */
public final class Column {
    private final RowSource rows;
    private final int index;
    private final String name;

    Column(RowSource rows, int index, String name) {
        this.rows = rows;
        this.index = index;
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** The cell as it stands, valid until the next row. */
    public CharSequence cell() {
        return rows.cell(index);
    }

    public boolean isEmpty() {
        return cell().isEmpty();
    }

    /** The cell as text. An accent is the same letter whether it was saved composed or not. */
    public String text() {
        return composed(cell());
    }

    /** The cell as a part of a series' key. */
    public String keyText() {
        if (isEmpty()) {
            throw refusal(
                    "the cell is empty, but it is part of the series' name.",
                    "Fill it in, or leave the column out of --keys.");
        }
        return text();
    }

    /** The cell as a date, in any form that tables have. Use this for a cell, and {@link Dates} for an option. */
    public LocalDate date() {
        return read(Dates::date);
    }

    /** The cell as a number, in any form that tables have. Use this for a cell, and {@link Numbers} for an option. */
    public BigDecimal decimal() {
        return read(Numbers::decimal);
    }

    /** The cell as a reader makes it out; the reader's refusal gains this place. */
    public <T> T read(Function<CharSequence, T> reader) {
        try {
            return reader.apply(cell());
        } catch (BadInputException refusal) {
            throw refusal.at(place());
        }
    }

    /** As {@link #read}, without an object for each row. */
    public double readNumber(ToDoubleFunction<CharSequence> reader) {
        try {
            return reader.applyAsDouble(cell());
        } catch (BadInputException refusal) {
            throw refusal.at(place());
        }
    }

    public BadInputException refusal(String problem, String remedy) {
        return new BadInputException(problem, remedy).at(place());
    }

    private String place() {
        return rows.name() + ", " + rows.position() + ", column " + BadInputException.quote(name);
    }

    static String composed(CharSequence text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
