package dev.almanac.adapters.files.excel;

import dev.almanac.adapters.files.reading.HeaderSearch;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * The sheet to read, and where its header is.
 *
 * @param titleRows the rows with content above the header
 * @param rivals the names of all the sheets that might as well be meant, if there are several
 * @param passedOver the names of other sheets with content
 */
record SheetChoice(Sheet sheet, int titleRows, List<String> rivals, List<String> passedOver) {
    private record Candidate(Sheet sheet, int titleRows, boolean hasUsualNames) {}

    /** The sheet that the user names, or the only visible one with content, or the only one with a usual header. */
    static SheetChoice of(ReadableWorkbook workbook, CellText text, ReadOptions options) throws IOException {
        List<Sheet> sheets = options.sheet() == null
                ? workbook.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()
                : List.of(named(workbook, options.sheet()));
        List<Candidate> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            examine(sheet, text, options.headerRow()).ifPresent(filled::add);
        }
        if (filled.isEmpty()) {
            throw new BadInputException("there is nothing in it.", "Give a header row, and rows under it.");
        }
        List<Candidate> tables =
                filled.stream().filter(Candidate::hasUsualNames).toList();
        List<Candidate> best = tables.isEmpty() ? filled : tables;
        Candidate chosen = best.get(0);
        return new SheetChoice(
                chosen.sheet(),
                chosen.titleRows(),
                best.size() > 1 ? names(best.stream()) : List.of(),
                names(filled.stream().filter(other -> !best.contains(other))));
    }

    private static Sheet named(ReadableWorkbook workbook, String name) {
        return workbook.getSheets()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> name.matches("\\d{1,4}") ? workbook.getSheet(Integer.parseInt(name) - 1) : Optional.empty())
                .orElseThrow(() -> new BadInputException(
                        "there is no sheet " + BadInputException.quote(name) + ".",
                        BadInputException.printable(Spelling.chooseFrom(
                                name, workbook.getSheets().map(Sheet::getName).toList()))));
    }

    private static Optional<Candidate> examine(Sheet sheet, CellText text, @Nullable Integer headerRow)
            throws IOException {
        List<List<String>> rows = new ArrayList<>();
        int above = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); rows.size() < HeaderSearch.ROWS && each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = row.stream().map(text::of).toList();
                if (cells.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                if (headerRow != null && row.getRowNum() < headerRow) {
                    above++;
                } else {
                    rows.add(cells);
                }
            }
        }
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        int header = headerRow == null ? HeaderSearch.headerAmong(rows) : 0;
        boolean usual = HeaderSearch.usualNames(rows.get(header)) > 0
                && rows.get(header).size() > 1
                && rows.size() > header + 1;
        return Optional.of(new Candidate(sheet, above + header, usual));
    }

    private static List<String> names(Stream<Candidate> candidates) {
        return candidates.map(candidate -> candidate.sheet().getName()).toList();
    }
}
