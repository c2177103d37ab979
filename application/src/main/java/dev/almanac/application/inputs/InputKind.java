package dev.almanac.application.inputs;

import dev.almanac.domain.input.Spelling;
import java.util.List;

/** The tables that a data set has beside its demand. */
public enum InputKind {
    STOCK("on_hand"),
    ORDERS("reference", "quantity", "due_date", "proposal_id"),
    LOTS("quantity", "expiry_date"),
    DRIVERS("name", "from", "to", "value"),
    ATTRIBUTES;

    private final List<String> firstColumns;

    InputKind(String... firstColumns) {
        this.firstColumns = List.of(firstColumns);
    }

    public static InputKind parse(String word) {
        return Spelling.constantFor(word, InputKind.class, "a table");
    }

    /** The columns that it lists whether or not a row fills them. */
    List<String> firstColumns() {
        return firstColumns;
    }

    @Override
    public String toString() {
        return Spelling.wordFor(this);
    }
}
