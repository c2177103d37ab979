package dev.almanac.application.demand;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.DateStyle;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Meaning;
import dev.almanac.application.table.Question;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The date of a row: one column, or a column of years and those of a month and day, a week or a quarter. */
final class RowDate {
    private static final List<String> YEAR = List.of("year", "jahr", "annee", "ano");
    private static final List<String> MONTH = List.of("month", "monat", "mois", "mes");
    private static final List<String> DAY = List.of("day", "tag", "jour", "dia");
    private static final List<String> WEEK = List.of("week", "woche", "kw", "semaine", "semana");
    private static final List<String> QUARTER = List.of("quarter", "quartal", "trimestre");

    private final List<Column> columns;
    private final String periodMark;
    private final DateStyle style;
    private final StringBuilder joined = new StringBuilder();

    private RowDate(List<Column> columns, String periodMark, DateStyle style) {
        this.columns = columns;
        this.periodMark = periodMark;
        this.style = style;
    }

    /** The column that the user names, or that is best named of those with dates, or the only one with dates. */
    static Optional<RowDate> find(Header header, Sample sample, @Nullable String given) {
        if (given != null) {
            return Optional.of(of(header.require(given, "Correct --date-column.")));
        }
        List<Column> found = header.named(Meaning.DATE.column());
        if (found.isEmpty()) {
            found = Header.bestNamed(
                    Meaning.DATE, those(header, column -> column.means(Meaning.DATE) && sample.mayHoldDates(column)));
        }
        if (found.isEmpty()) {
            Optional<RowDate> parts = inParts(header);
            if (parts.isPresent()) {
                return parts;
            }
            found = those(header, column -> !column.isItemOrLocation() && sample.holdsDates(column));
        }
        if (found.size() > 1) {
            throw header.ask(new Question(
                    "any of " + Header.listed(found) + " may be the date of the demand.",
                    "--date-column",
                    found.stream().map(Column::name).toList()));
        }
        return found.stream().findFirst().map(RowDate::of);
    }

    List<Column> columns() {
        return columns;
    }

    DateStyle style() {
        return style;
    }

    int epochDay() {
        if (columns.size() == 1) {
            return columns.get(0).epochDay();
        }
        joined.setLength(0);
        for (int part = 0; part < columns.size(); part++) {
            CharSequence cell = columns.get(part).cell();
            boolean marked = part == 1 && !cell.isEmpty() && Character.isDigit(cell.charAt(0));
            joined.append(part == 0 ? "" : "-").append(marked ? periodMark : "").append(cell);
        }
        return (int) columns.get(1).readNumber(unused -> style.epochDay(joined));
    }

    private static RowDate of(Column column) {
        return new RowDate(List.of(column), "", column.dateStyle());
    }

    private static Optional<RowDate> inParts(Header header) {
        return inParts(header, "", List.of(YEAR, MONTH, DAY))
                .or(() -> inParts(header, "W", List.of(YEAR, WEEK)))
                .or(() -> inParts(header, "", List.of(YEAR, MONTH)))
                .or(() -> inParts(header, "Q", List.of(YEAR, QUARTER)));
    }

    private static Optional<RowDate> inParts(Header header, String periodMark, List<List<String>> parts) {
        List<Column> found = parts.stream()
                .flatMap(names -> names.stream()
                        .flatMap(name -> header.named(name).stream())
                        .limit(1))
                .toList();
        return found.size() < parts.size()
                ? Optional.empty()
                : Optional.of(new RowDate(found, periodMark, header.datesNaming(List.of())));
    }

    private static List<Column> those(Header header, Predicate<Column> which) {
        return header.unused().stream().filter(which).toList();
    }
}
