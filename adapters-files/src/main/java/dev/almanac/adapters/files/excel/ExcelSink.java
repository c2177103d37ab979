package dev.almanac.adapters.files.excel;

import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSink;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams a table to one sheet. Text is written as string cells, which no spreadsheet runs. */
public final class ExcelSink implements RowSink {
    private static final int ROWS_IN_MEMORY = 1_000;
    private static final int LEAST_WIDTH = 12;

    private final Workbook workbook;
    private final Worksheet sheet;
    private int row;
    private int column;

    private ExcelSink(OutputStream bytes) {
        workbook = new Workbook(bytes, "Almanac", null);
        sheet = workbook.newWorksheet("Almanac");
    }

    public static RowSink to(OutputStream bytes) {
        return new ExcelSink(bytes);
    }

    @Override
    public void header(List<String> columns) {
        sheet.freezePane(0, 1);
        for (String name : columns) {
            sheet.width(column, Math.min(Worksheet.MAX_COL_WIDTH, Math.max(LEAST_WIDTH, name.length() + 2)));
            sheet.style(row, column).bold().set();
            text(name);
        }
        endRow();
    }

    @Override
    public RowSink text(String value) {
        sheet.value(row(), column++, ExcelText.escaped(value));
        return this;
    }

    @Override
    public RowSink decimal(BigDecimal value) {
        sheet.value(row(), column++, value);
        return this;
    }

    @Override
    public RowSink date(LocalDate value) {
        sheet.value(row(), column, value);
        sheet.style(row, column++).format("yyyy-mm-dd").set();
        return this;
    }

    @Override
    public RowSink empty() {
        column++;
        return this;
    }

    @Override
    public void endRow() {
        column = 0;
        if (++row % ROWS_IN_MEMORY == 0) {
            try {
                sheet.flush();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Override
    public void finish() {
        try {
            workbook.finish();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private int row() {
        if (row >= Worksheet.MAX_ROWS) {
            throw new BadInputException(
                    "The result has more than the " + Notes.count(Worksheet.MAX_ROWS, "row") + " of a sheet.",
                    "Write it as CSV or Parquet.");
        }
        return row;
    }
}
