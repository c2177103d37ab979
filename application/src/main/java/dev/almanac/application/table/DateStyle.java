package dev.almanac.application.table;

import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How the dates of a column are written. The order of day and month is decided once, at the first date that needs it,
 * by looking ahead for dates that only one order can read.
 */
public final class DateStyle {

    private static final int MOST_REMEMBERED = 50_000;

    private final InputTable table;
    private final boolean weekly;
    private final Consumer<Predicate<CharSequence>> cellsAhead;
    private TextMap<Period> known = new TextMap<>();
    private @Nullable DateOrder order;
    private @Nullable Grain grain;
    private boolean alike;

    private record Period(int firstDay, Grain grain) {}

    /** {@code cellsAhead} shows a visitor the column's cells for as long as it wants more. */
    DateStyle(InputTable table, boolean weekly, Consumer<Predicate<CharSequence>> cellsAhead) {
        this.table = table;
        this.weekly = weekly;
        this.cellsAhead = cellsAhead;
    }

    /** The date in days since 1970. No object is made for a date in ISO form, or for one that was read before. */
    public int epochDay(CharSequence cell) {
        int iso = grain == Grain.DAY ? IsoDay.of(cell) : IsoDay.NONE;
        if (iso != IsoDay.NONE) {
            return iso;
        }
        if (known.size() == MOST_REMEMBERED) {
            known = new TextMap<>();
        }
        Period period = known.start().append(cell).get();
        if (period == null) {
            DateText written = DateText.of(cell.toString(), weekly);
            period = new Period((int) read(written).toEpochDay(), written.grain());
            known.put(period);
        }
        grain = period.grain();
        return period.firstDay();
    }

    /** The order of day and month, if the dates needed one. */
    public Optional<DateOrder> order() {
        return Optional.ofNullable(order);
    }

    /** From now on a date is refused if it names a period of another length than the first does. */
    public void requireAlike() {
        alike = true;
    }

    /** What the date last read names: a day, or a longer period as {@code 2026-W05} does. */
    public Grain grain() {
        return grain == null ? Grain.DAY : grain;
    }

    private LocalDate read(DateText written) {
        ReadOptions options = table.options();
        if (order == null && written.needsOrder() && Dates.isDate(written.text())) {
            order = options.dateOrder() == null ? decide(written) : options.dateOrder();
        }
        if (order != null && written.needsOrder() && written.dateIfAny(order) == null && Dates.isDate(written.text())) {
            throw new BadInputException(
                    BadInputException.quote(written.text()) + " is not a date with the " + order
                            + ", as the column's are.",
                    "Write all its dates alike, or correct " + ReadOption.DATE_ORDER + ".");
        }
        DateOrder given = Objects.requireNonNullElse(options.dateOrder(), DateOrder.DMY);
        LocalDate date = written.date(order == null ? given : order, options.timeZone());
        if (alike && grain != null && written.grain() != grain) {
            throw new BadInputException(
                    BadInputException.quote(written.text()) + " is a " + written.grain() + ", but the first date is a "
                            + grain + ".",
                    "Write all dates alike.");
        }
        if (written.hasOffset() && options.timeZone() == null) {
            table.remark("times with an offset count on the day that is written. " + ReadOption.TIME_ZONE
                    + " counts them by the days of a place.");
        }
        return date;
    }

    private DateOrder decide(DateText first) {
        DateOrderSurvey survey = new DateOrderSurvey();
        survey.hear(first.text());
        cellsAhead.accept(survey::hear);
        List<DateOrder> fitting = survey.fitting();
        if (fitting.isEmpty()) {
            throw ask(
                    "the column has both " + BadInputException.quote(survey.misfit(DateOrder.MDY)) + " and "
                            + BadInputException.quote(survey.misfit(DateOrder.DMY))
                            + ", with day and month in different orders.",
                    List.of(DateOrder.DMY, DateOrder.MDY));
        }
        DateText twofold = survey.twofold().orElse(null);
        if (fitting.size() == 1 || twofold == null) {
            return fitting.get(0);
        }
        // Those who write dates with dots put the day first.
        if (twofold.isDotted() && fitting.contains(DateOrder.DMY) && !fitting.contains(DateOrder.YMD)) {
            table.remark("took " + BadInputException.quote(twofold.text()) + " as " + twofold.dateIfAny(DateOrder.DMY)
                    + ". If that is wrong, give " + ReadOption.DATE_ORDER + " mdy.");
            return DateOrder.DMY;
        }
        throw ask(
                BadInputException.quote(twofold.text()) + " may be "
                        + fitting.stream()
                                .map(each -> String.valueOf(twofold.dateIfAny(each)))
                                .distinct()
                                .collect(Collectors.joining(" or "))
                        + ", and no other date tells which.",
                fitting);
    }

    private BadInputException ask(String text, List<DateOrder> choices) {
        return table.ask(new Question(
                text,
                ReadOption.DATE_ORDER.toString(),
                choices.stream().map(Spelling::wordFor).toList()));
    }
}
