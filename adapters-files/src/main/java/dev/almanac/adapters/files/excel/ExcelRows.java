package dev.almanac.adapters.files.excel;

import dev.almanac.adapters.files.reading.ScratchFile;
import dev.almanac.application.table.Question;
import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.Storage;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet. Rows without any content are passed over, as are cells beside the table. */
public final class ExcelRows implements RowSource {
    private final String name;
    private final ScratchFile file;
    private final ReadableWorkbook workbook;
    private final CellText text;
    private final SheetChoice choice;
    private final Iterator<Row> rows;
    private final List<String> header;
    private List<@Nullable Cell> cells = List.of();
    private List<String> texts = List.of();
    private int rowNumber;
    private long formulas;
    private long formulasWithValue;

    private ExcelRows(String name, ScratchFile file, ReadableWorkbook workbook, ReadOptions options)
            throws IOException {
        this.name = name;
        this.file = file;
        this.workbook = workbook;
        text = new CellText(workbook.isDate1904());
        try {
            choice = SheetChoice.of(workbook, text, options);
        } catch (BadInputException refusal) {
            throw refusal.at(name);
        }
        rows = choice.sheet().openStream().iterator();
        for (int row = 0; row <= choice.titleRows(); row++) {
            nextWithin(MOST_COLUMNS);
        }
        header = texts;
    }

    /** Reads all of the stream, and closes it. */
    public static RowSource open(String name, InputStream bytes, ReadOptions options) throws IOException {
        ScratchFile file = ScratchFile.of(bytes);
        ReadableWorkbook workbook = null;
        try {
            Archive.check(name, file.path());
            workbook = workbookIn(file);
            return new ExcelRows(name, file, workbook, options);
        } catch (IOException | RuntimeException failure) {
            try (file) {
                if (workbook != null) {
                    workbook.close();
                }
            }
            throw failure instanceof BadInputException refusal ? refusal : damaged(name);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public boolean next() {
        boolean found;
        try {
            found = nextWithin(header.size());
        } catch (RuntimeException failure) {
            throw damaged(name + ", after " + position());
        }
        if (!found && formulas > 0 && formulasWithValue == 0 && formulas >= rowNumber - choice.titleRows() - 1L) {
            throw new BadInputException(
                            "the sheet has formulas, but none has a saved value.",
                            "Open it in a spreadsheet program and save it again.")
                    .at(name);
        }
        return found;
    }

    @Override
    public CharSequence cell(int column) {
        return column < texts.size() ? texts.get(column) : "";
    }

    @Override
    public boolean isNumber(int column) {
        return column < cells.size() && text.isNumber(cells.get(column));
    }

    @Override
    public String position() {
        return "row " + rowNumber;
    }

    @Override
    public Storage storage() {
        String sheet = "sheet " + BadInputException.quote(choice.sheet().getName());
        return new Storage(
                List.of("Excel", sheet),
                choice.titleRows(),
                false,
                choice.passedOver().isEmpty()
                        ? List.of()
                        : List.of("read " + sheet + ", not " + listed(choice.passedOver()) + ". " + ReadOption.SHEET
                                + " chooses another."),
                choice.rivals().isEmpty()
                        ? null
                        : new Question(
                                "the sheets " + listed(choice.rivals()) + " each hold a table.",
                                ReadOption.SHEET.toString(),
                                choice.rivals()));
    }

    @Override
    public void close() {
        try (file) {
            workbook.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean nextWithin(int columns) {
        while (rows.hasNext()) {
            Row row = rows.next();
            rowNumber = Math.max(row.getRowNum(), rowNumber + 1);
            cells = row.getCells(0, Math.min(columns, row.getCellCount()));
            texts = cells.stream().map(text::of).toList();
            for (Cell cell : cells) {
                if (cell != null && cell.getFormula() != null) {
                    formulas++;
                    formulasWithValue += cell.getValue() == null ? 0 : 1;
                }
            }
            if (!texts.stream().allMatch(String::isEmpty)) {
                return true;
            }
        }
        return false;
    }

    private static ReadableWorkbook workbookIn(ScratchFile file) throws IOException {
        try {
            return new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true));
        } catch (ExcelReaderException withoutStyles) {
            return new ReadableWorkbook(file.path().toFile(), new ReadingOptions(false, true));
        }
    }

    private static String listed(List<String> sheets) {
        return sheets.stream().map(BadInputException::quote).collect(Collectors.joining(", "));
    }

    private static BadInputException damaged(String place) {
        return new BadInputException(
                        "the workbook is damaged, cut off or in a form that cannot be read.",
                        "Save it again as an ordinary .xlsx workbook, or as CSV.")
                .at(place);
    }
}
