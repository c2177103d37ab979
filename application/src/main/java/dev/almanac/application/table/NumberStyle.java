package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.Amounts;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether a column's numbers have decimal points or commas. That is decided once, at the first cell with either mark,
 * by looking ahead for cells such as {@code 0,5} or {@code 1,234.5} that can be read in one way only.
 */
final class NumberStyle {
    /** Cells to look at after the first that tells, so that one slip of the hand does not decide. */
    private static final int CELLS_TO_CONFIRM = 1_000;

    /** Cells to look at before {@code 1.234} is taken as it stands, in a file that suggests nothing else. */
    private static final int CELLS_TO_DOUBT = 10_000;

    private final InputTable table;
    private final List<Column> columns;
    private final List<Column> neighbours;
    private final NumberText reader = new NumberText();
    private @Nullable DecimalMark mark;

    /** The neighbours are the table's other amounts, which are heard if the columns themselves do not tell. */
    NumberStyle(InputTable table, List<Column> columns, List<Column> neighbours) {
        this.table = table;
        this.columns = columns;
        this.neighbours = neighbours;
    }

    Optional<DecimalMark> mark() {
        return Optional.ofNullable(mark);
    }

    /** The value of a cell of mere digits, or digits around the mark that is already decided on; otherwise NaN. */
    double simple(Cell cell) {
        return Numbers.simple(cell, mark == null ? Numbers.NO_MARK : mark.symbol());
    }

    /** The cell in the form that {@link Numbers} takes; text that is no number at all is left for that to refuse. */
    CharSequence plain(CharSequence cell) {
        if (mark == null && NumberText.hasMark(cell) && NumberText.isNumber(cell)) {
            String text = cell.toString();
            DecimalMark given = table.options().decimal();
            mark = given == null ? decide(text) : given;
            return plain(text);
        }
        DecimalMark decimal = mark == null ? DecimalMark.POINT : mark;
        CharSequence plain = reader.plain(cell, decimal);
        if (plain == null && NumberText.isNumber(cell)) {
            throw new BadInputException(
                    BadInputException.quote(cell.toString()) + " does not fit the column's " + decimal + ".",
                    "Write all its numbers alike, or correct " + ReadOption.DECIMAL + ".");
        }
        return plain == null ? cell : plain;
    }

    private DecimalMark decide(String cell) {
        boolean standard = !table.storage().suggestsDecimalComma() && cell.indexOf(',') < 0;
        Evidence own = new Evidence(columns, standard ? CELLS_TO_DOUBT : Long.MAX_VALUE);
        table.lookAhead(own::hear);
        if (own.witnesses.size() > 1) {
            throw ask("the column has both " + BadInputException.quote(own.witness(DecimalMark.POINT)) + " and "
                    + BadInputException.quote(own.witness(DecimalMark.COMMA)) + ", with different decimal marks.");
        }
        return own.verdict().orElseGet(() -> guess(cell, standard, own));
    }

    /** Every number with a mark is like {@code 1.234} or {@code 1,234}. */
    private DecimalMark guess(String cell, boolean standard, Evidence own) {
        Evidence around = new Evidence(neighbours, CELLS_TO_DOUBT);
        table.lookAhead(around::hear);
        DecimalMark seen = cell.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        boolean usualGroupMark = table.storage().suggestsDecimalComma() == (seen == DecimalMark.POINT);
        DecimalMark guess = around.verdict().orElse(null);
        if (guess == null && standard) {
            guess = DecimalMark.POINT;
        } else if (guess == null && usualGroupMark && own.looksGrouped()) {
            guess = seen.other();
        }
        if (guess == null || own.hasBothMarks()) {
            throw ask(BadInputException.quote(cell) + " may be " + valueOf(cell, DecimalMark.POINT) + " or "
                    + valueOf(cell, DecimalMark.COMMA) + ", and no other number of the column tells which.");
        }
        if (!standard || guess != DecimalMark.POINT || own.looksGrouped()) {
            table.remark("took " + BadInputException.quote(cell) + " as " + valueOf(cell, guess)
                    + ". If that is wrong, give " + ReadOption.DECIMAL + " " + Spelling.wordFor(guess.other()) + ".");
        }
        return guess;
    }

    private String valueOf(String cell, DecimalMark decimal) {
        return Amounts.plain(Numbers.decimal(String.valueOf(reader.plain(cell, decimal))));
    }

    private BadInputException ask(String text) {
        return table.ask(new Question(text, ReadOption.DECIMAL.toString(), List.of("point", "comma")));
    }

    /** What some columns' cells say about the mark. */
    private final class Evidence {
        private final List<Column> heard;
        private final Map<DecimalMark, String> witnesses = new EnumMap<>(DecimalMark.class);
        private final Set<DecimalMark> unclearMarks = EnumSet.noneOf(DecimalMark.class);
        private long cellsLeft;
        private boolean smallWhole;
        private boolean largeWhole;
        private boolean trailingZero;

        Evidence(List<Column> heard, long mostCells) {
            this.heard = heard;
            this.cellsLeft = mostCells;
        }

        boolean hear() {
            for (Column column : heard) {
                if (!column.isStoredNumber()) {
                    hear(column.cell().toString());
                }
            }
            cellsLeft -= heard.size();
            return cellsLeft > 0 && !heard.isEmpty() && witnesses.size() < 2;
        }

        private void hear(String cell) {
            boolean point = reader.plain(cell, DecimalMark.POINT) != null;
            boolean comma = reader.plain(cell, DecimalMark.COMMA) != null;
            if (point != comma) {
                witnesses.putIfAbsent(point ? DecimalMark.POINT : DecimalMark.COMMA, cell);
                cellsLeft = Math.min(cellsLeft, CELLS_TO_CONFIRM);
            } else if (point && NumberText.hasMark(cell)) {
                unclearMarks.add(cell.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA);
                trailingZero |= cell.endsWith("0");
            } else if (point && NumberText.isDigits(cell) && !cell.equals("0")) {
                smallWhole |= cell.length() <= 3;
                largeWhole |= cell.length() > 3;
            }
        }

        String witness(DecimalMark decimal) {
            return witnesses.getOrDefault(decimal, "");
        }

        Optional<DecimalMark> verdict() {
            return witnesses.size() == 1 ? witnesses.keySet().stream().findFirst() : Optional.empty();
        }

        /** A program that writes 7 without decimals would write 1.25, not 1.250; and it would group 1250 too. */
        boolean looksGrouped() {
            return smallWhole && trailingZero && !largeWhole;
        }

        boolean hasBothMarks() {
            return unclearMarks.size() > 1;
        }
    }
}
