package dev.almanac.application.drivers;

import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Holds a refusal that is not the fault of one row, such as two rows that disagree. Passing over the later row would
 * make the result depend on their order, so it is raised after the rows, where nothing can skip it.
 */
final class WholeTable {
    private final RowSource rows;
    private @Nullable BadInputException refusal;

    WholeTable(RowSource rows) {
        this.rows = rows;
    }

    /** Runs the action on each row up to the first refusal. */
    void read(int mostRows, Runnable action) {
        int[] count = {0};
        rows.forEachRow(() -> {
            if (refusal == null && ++count[0] > mostRows) {
                refuse(
                        "there are more than " + Notes.count(mostRows, "row") + ".",
                        "Leave key cells empty where a row holds for all.");
            }
            if (refusal == null) {
                action.run();
            }
        });
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Refuses the table at its current row. */
    void refuse(String problem, String remedy) {
        refusal = new BadInputException(problem, remedy).at(rows.name() + ", " + rows.position());
    }
}
