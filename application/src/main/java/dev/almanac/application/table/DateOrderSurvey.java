package dev.almanac.application.table;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the orders of day, month and year that fit all of a column's dates. */
final class DateOrderSurvey {
    /** What to look at before one order is trusted, so that a slip of the hand does not decide. */
    private static final int CELLS_TO_CONFIRM = 1_000;

    private static final int DATES_TO_CONFIRM = 10;

    private final Set<String> seen = new HashSet<>();
    private final Map<DateOrder, String> misfits = new EnumMap<>(DateOrder.class);
    private final Map<DateOrder, TreeSet<LocalDate>> dates = new EnumMap<>(DateOrder.class);
    private @Nullable DateText twofold;
    private List<DateOrder> fitting = List.of(DateOrder.values());
    private int cellsToConfirm = CELLS_TO_CONFIRM;

    /** Returns whether more cells would help. */
    boolean hear(CharSequence cell) {
        String text = cell.toString();
        int time = text.indexOf(' ', "1/1/26".length());
        if (seen.add(time < 0 ? text : text.substring(0, time))) {
            hear(DateText.of(text, false));
        }
        return !fitting.isEmpty() && (fitting.size() > 1 || --cellsToConfirm > 0 || seen.size() < DATES_TO_CONFIRM);
    }

    List<DateOrder> fitting() {
        return fitting;
    }

    /** A date that the order cannot read but another can. */
    String misfit(DateOrder order) {
        return misfits.getOrDefault(order, "");
    }

    /** A date that means different days in the orders that fit, if there is one. */
    Optional<DateText> twofold() {
        return Optional.ofNullable(twofold);
    }

    private void hear(DateText written) {
        if (!written.needsOrder()
                || Stream.of(DateOrder.values()).allMatch(order -> written.dateIfAny(order) == null)) {
            return;
        }
        for (DateOrder order : DateOrder.values()) {
            LocalDate date = written.dateIfAny(order);
            if (date == null) {
                misfits.putIfAbsent(order, written.text());
            } else {
                dates.computeIfAbsent(order, unused -> new TreeSet<>()).add(date);
            }
        }
        fitting = Stream.of(DateOrder.values()).filter(this::fits).toList();
        if (twofold == null
                && fitting.stream().map(written::dateIfAny).distinct().count() > 1) {
            twofold = written;
        }
    }

    /** Nearly any 21/03/26 can be read year first, but that only counts if it brings the dates closer together. */
    private boolean fits(DateOrder order) {
        return !misfits.containsKey(order)
                && (order != DateOrder.YMD
                        || Stream.of(DateOrder.DMY, DateOrder.MDY)
                                .allMatch(other -> misfits.containsKey(other) || span(order) < span(other)));
    }

    private long span(DateOrder order) {
        TreeSet<LocalDate> read = Objects.requireNonNull(dates.get(order));
        return read.last().toEpochDay() - read.first().toEpochDay();
    }
}
