package dev.almanac.application.table;

import java.util.List;
import java.util.Set;

/** What a row under the header looks like. Telling a row of data takes a glance at its first cell. */
enum RowKind {
    DATA,
    REPEATED_HEADER,
    TOTAL,
    /** A line of prose, such as "(120 rows affected)". */
    REMARK,
    TOO_SHORT,
    TOO_LONG;

    private static final Set<String> TOTAL_WORDS = Set.of(
            "total",
            "totals",
            "grandtotal",
            "sum",
            "summe",
            "gesamt",
            "gesamtsumme",
            "gesamtergebnis",
            "ergebnis",
            "insgesamt",
            "totaux",
            "totalgeneral",
            "somme",
            "totales",
            "suma");

    private static final int[] TOTAL_STARTS =
            TOTAL_WORDS.stream().mapToInt(RowKind::startOf).distinct().toArray();

    private static final int LONGEST_TOTAL_WORD = 16;

    static RowKind of(Lookahead row, List<String> header) {
        int width = row.width();
        Cell first = row.cell(0);
        if (width == header.size()
                && !first.isEmpty()
                && !(width > 1 && row.cell(1).isEmpty())
                && !header.get(0).contentEquals(first)
                && !mayBeTotal(first)) {
            return DATA;
        }
        return examine(row, header);
    }

    private static RowKind examine(Lookahead row, List<String> header) {
        int width = row.width();
        int filled = 0;
        int end = 0;
        boolean repeats = true;
        for (int column = 0; column < width; column++) {
            CharSequence cell = row.cell(column);
            filled += cell.isEmpty() ? 0 : 1;
            end = cell.isEmpty() ? end : column + 1;
            repeats = repeats && (column < header.size() ? header.get(column) : "").contentEquals(cell);
        }
        if (repeats && width >= header.size()) {
            return REPEATED_HEADER;
        }
        if (isTotal(row, header, filled)) {
            return TOTAL;
        }
        if (filled == 1
                && end == 1
                && header.size() > 2
                && row.cell(0).toString().contains(" ")) {
            return REMARK;
        }
        if (width < header.size()
                && header.subList(width, header.size()).stream().anyMatch(name -> !name.isEmpty())) {
            return TOO_SHORT;
        }
        return end > header.size() ? TOO_LONG : DATA;
    }

    /** Nothing but numbers, either after a word such as "Total" or in a row that is mostly empty. */
    private static boolean isTotal(Lookahead row, List<String> header, int filled) {
        boolean labelled = false;
        for (int column = 0; column < row.width(); column++) {
            CharSequence cell = row.cell(column);
            if (mayBeTotal(cell) && TOTAL_WORDS.contains(Meaning.folded(cell.toString()))) {
                labelled = true;
            } else if (!cell.isEmpty() && !NumberText.isNumber(cell)) {
                return false;
            }
        }
        boolean withoutKeys =
                row.cell(0).isEmpty() && row.cell(1).isEmpty() && !header.get(0).isEmpty();
        return labelled || (withoutKeys && 2 * filled <= header.size());
    }

    /** "Total", "Subtotal" or "Total (5 items)", but not "Total Care". */
    static boolean namesATotal(String text) {
        return TOTAL_WORDS.contains(
                Meaning.folded(text.replaceFirst("\\(.*", "")).replaceFirst("^(sub|zwischen|sous)", ""));
    }

    private static boolean mayBeTotal(CharSequence cell) {
        if (cell.length() < 3 || cell.length() > LONGEST_TOTAL_WORD) {
            return false;
        }
        int start = startOf(cell);
        for (int known : TOTAL_STARTS) {
            if (known == start) {
                return true;
            }
        }
        return false;
    }

    /** A hash of the first three letters, the same in either case. */
    private static int startOf(CharSequence text) {
        return ((text.charAt(0) << 16) ^ (text.charAt(1) << 8) ^ text.charAt(2)) | 0x202020;
    }
}
