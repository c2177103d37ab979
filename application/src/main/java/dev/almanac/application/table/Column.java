package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A column of a table that is being read. Its methods read the current row, and refuse with the full place. */
public final class Column {
    private static final Set<String> UNKNOWN_MARKS = Set.of(
            "na", "n/a", "#n/a", "#nv", "n.a.", "<na>", "nan", "nat", "null", "none", "\\n", "-", "--", "–", "—", "?");
    private static final int LONGEST_MARK = 4;

    private static final Set<Meaning> AMOUNTS =
            EnumSet.of(Meaning.QUANTITY, Meaning.MEASURE, Meaning.UNIT_COST, Meaning.SERVICE_LEVEL, Meaning.ON_HAND);

    private final InputTable table;
    private final int index;
    private final String name;
    private final String foldedName;
    private final @Nullable Meaning meaning;
    private final DateStyle dates;
    private NumberStyle numbers;

    Column(InputTable table, int index, String name, @Nullable Meaning meaning) {
        this.table = table;
        this.index = index;
        this.name = name;
        this.foldedName = Meaning.folded(name);
        this.meaning = meaning;
        dates = new DateStyle(
                table, DateText.namesWeeks(foldedName), wantsMore -> table.lookAhead(() -> wantsMore.test(cell())));
        numbers = new NumberStyle(table, List.of(this), List.of());
    }

    public String name() {
        return name;
    }

    /** The column's place in the header, from 0. */
    public int index() {
        return index;
    }

    /** What its name, or the user, says that it holds. */
    public Optional<Meaning> meaning() {
        return Optional.ofNullable(meaning);
    }

    public boolean isItemOrLocation() {
        return meaning != null && meaning.isItemOrLocation();
    }

    public boolean means(Meaning what) {
        return meaning == what;
    }

    /** The cell as it stands, valid until the next row. */
    public Cell cell() {
        return table.cell(index);
    }

    public boolean isEmpty() {
        return cell().isEmpty();
    }

    /** Whether a cell for a number or date is empty or says so, as {@code NA} does. In text, that may be a name. */
    public boolean isUnknown() {
        return isUnknown(cell());
    }

    public static boolean isUnknown(CharSequence cell) {
        int length = cell.length();
        return length == 0
                || (length <= LONGEST_MARK
                        && !NumberText.isDigit(cell.charAt(length - 1))
                        && UNKNOWN_MARKS.contains(cell.toString().toLowerCase(Locale.ROOT)));
    }

    /** The cell as text. An accent is the same letter whether it was saved composed or not. */
    public String text() {
        String text = composed(cell());
        if (text.indexOf('\uFFFD') >= 0 || text.indexOf(0) >= 0) {
            throw refusal(
                    BadInputException.quote(text) + " holds bytes that are not text in the file's encoding.",
                    "Save the file as UTF-8, or name its encoding with " + ReadOption.ENCODING + ".");
        }
        return text;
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

    /** The cell as a date, in any form that tables have. A week, month or quarter gives its first day. */
    public LocalDate date() {
        return LocalDate.ofEpochDay(epochDay());
    }

    /** As {@link #date()}, in days since 1970 and without an object for each row. */
    public int epochDay() {
        try {
            return dates.epochDay(cell());
        } catch (BadInputException refusal) {
            throw refusal.at(place());
        }
    }

    /** The cell as a number, in any form that tables have. {@code 95%} is 0.95. */
    public BigDecimal decimal() {
        return readAmount(Numbers::decimal);
    }

    /** As {@link #decimal()}, without an object for each row. */
    public double number() {
        double simple = numbers.simple(cell());
        return Double.isNaN(simple) ? numberInAnyForm() : simple;
    }

    private double numberInAnyForm() {
        try {
            return Numbers.number(plainNumber());
        } catch (BadInputException refusal) {
            throw refusal.at(place());
        }
    }

    /** The cell as a yes or no. A number is a yes if it is above 0. */
    public boolean flag() {
        CharSequence cell = cell();
        boolean number = !cell.isEmpty() && (NumberText.isDigit(cell.charAt(0)) || cell.charAt(0) == '-');
        return number ? number() > 0 : read(Flags::flag);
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

    /** As {@link #read}, but the reader is given a number in the plain form that {@link Numbers} takes. */
    public <T> T readAmount(Function<CharSequence, T> reader) {
        return read(unused -> {
            String plain = plainNumber().toString();
            try {
                return reader.apply(plain);
            } catch (BadInputException refusal) {
                // The user should find the value as they wrote it.
                String problem = refusal.problem()
                        .replace(BadInputException.quote(plain), BadInputException.quote(cell().toString()));
                throw new BadInputException(problem, refusal.remedy());
            }
        });
    }

    /** How the dates read so far were written. */
    public DateStyle dateStyle() {
        return dates;
    }

    /** The decimal mark of the numbers read so far, if any had one. */
    public Optional<DecimalMark> decimalMark() {
        return numbers.mark();
    }

    public BadInputException refusal(String problem, String remedy) {
        return new BadInputException(problem, remedy).at(place());
    }

    boolean isStoredNumber() {
        return table.isNumber(index);
    }

    boolean isNamedAsAmount() {
        return AMOUNTS.contains(meaning);
    }

    int rankAs(Meaning wanted) {
        int byName = wanted.rank(foldedName);
        return byName == Meaning.NO_MATCH && meaning == wanted ? 0 : byName;
    }

    void readNumbersAs(NumberStyle style) {
        numbers = style;
    }

    private CharSequence plainNumber() {
        CharSequence cell = cell();
        return NumberText.isDigits(cell) || isStoredNumber() ? cell : numbers.plain(cell);
    }

    private String place() {
        return table.name() + ", " + table.position() + ", column " + BadInputException.quote(name);
    }

    /** Text in the one form that is the same whether its accents were saved composed or not. */
    public static String composed(CharSequence text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }
}
