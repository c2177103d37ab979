package dev.almanac.application.table;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's cells as they were sent, with all that it takes to read them later as they would be read now.
 *
 * @param pages the header and options on the first, and rows on all others
 */
public record PackedTable(List<byte[]> pages) {
    /** Stands in for the key columns while they are not known. */
    public static final String ROW_KEY = "row of the upload";

    private static final int ROWS_TO_A_PAGE = 1000;

    /** Uses the rows up. */
    public static PackedTable of(InputTable table) {
        List<byte[]> pages = new ArrayList<>();
        List<HeldRow> page = new ArrayList<>();
        int width = table.header().size();
        while (table.next()) {
            page.add(new HeldRow(table));
            if (page.size() == ROWS_TO_A_PAGE) {
                pages.add(pack(page, width));
                page.clear();
            }
        }
        if (!page.isEmpty()) {
            pages.add(pack(page, width));
        }

        Packer out = new Packer();
        out.list(table.header(), out::text)
                .flag(table.storage().suggestsDecimalComma())
                .map(
                        table.options().forCells(),
                        option -> out.text(option.name()),
                        values -> out.list(values, out::text));
        pages.add(0, out.toBytes());
        return new PackedTable(pages);
    }

    public boolean hasRows() {
        return pages.size() > 1;
    }

    public InputTable open(String name, Notes notes) {
        return new Rows(name, false).asTable(notes);
    }

    /** With the first column {@link #ROW_KEY}, in which no two rows are alike. */
    public InputTable openNumbered(String name, Notes notes) {
        return new Rows(name, true).asTable(notes);
    }

    private static byte[] pack(List<HeldRow> rows, int width) {
        Packer out = new Packer();
        return out.list(rows, row -> {
                    out.text(row.position()).count(width);
                    IntStream.range(0, width)
                            .forEach(column -> out.text(row.cell(column)).flag(row.isNumber(column)));
                })
                .toBytes();
    }

    private record Cell(String text, boolean isNumber) {}

    private record Row(String position, List<Cell> cells) {}

    private final class Rows implements RowSource {
        private final String name;
        private final boolean numbered;
        private final List<String> header;
        private final Storage storage;
        private final ReadOptions options;
        private final Iterator<byte[]> laterPages = pages.iterator();
        private Iterator<Row> laterRows = Collections.emptyIterator();
        private Row row = new Row("header", List.of());

        Rows(String name, boolean numbered) {
            Unpacker in = new Unpacker(laterPages.next());
            this.name = name;
            this.numbered = numbered;
            header = Stream.concat(numbered ? Stream.of(ROW_KEY) : Stream.<String>empty(), in.list(in::text).stream())
                    .toList();
            storage = new Storage(List.of(), 0, in.flag(), List.of(), null);
            options = ReadOptions.parse(in.map(() -> ReadOption.valueOf(in.text()), () -> in.list(in::text)));
        }

        InputTable asTable(Notes notes) {
            return new InputTable(this, options, notes);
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
            if (!laterRows.hasNext() && laterPages.hasNext()) {
                Unpacker in = new Unpacker(laterPages.next());
                laterRows = in.list(() -> new Row(in.text(), in.list(() -> new Cell(in.text(), in.flag()))))
                        .iterator();
            }
            boolean more = laterRows.hasNext();
            row = more ? laterRows.next() : row;
            return more;
        }

        @Override
        public CharSequence cell(int column) {
            return at(column).text();
        }

        @Override
        public boolean isNumber(int column) {
            return at(column).isNumber();
        }

        @Override
        public String position() {
            return row.position();
        }

        @Override
        public Storage storage() {
            return storage;
        }

        @Override
        public void close() {}

        private Cell at(int column) {
            int sent = numbered ? column - 1 : column;
            return sent < 0 ? new Cell(row.position(), false) : row.cells().get(sent);
        }
    }
}
