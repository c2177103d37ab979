package dev.almanac.adapters.files.parquet;

import dev.almanac.adapters.files.reading.Padding;
import dev.almanac.adapters.files.reading.ScratchFile;
import dev.almanac.adapters.files.reading.UnpackedSize;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.Storage;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.io.LocalInputFile;

/** Streams the rows of a Parquet file, a row group at a time. Columns of lists and maps are passed over. */
public final class ParquetRows implements RowSource {
    private static final long MOST_MB_OF_ROW_GROUP = 1024;
    private static final long MOST_ROWS = 1_000_000_000;

    private final String name;
    private final ScratchFile file;
    private final ParquetFileReader reader;
    private final List<ColumnDescriptor> columns;
    private final List<String> header;
    private final List<ValueText> types;
    private final String[] cells;
    private List<ColumnReader> values = List.of();
    private long leftInGroup;
    private long number;

    private ParquetRows(String name, ScratchFile file, ParquetFileReader reader) {
        this.name = name;
        this.file = file;
        this.reader = reader;
        check(reader.getFooter());
        columns = reader.getFileMetaData().getSchema().getColumns().stream()
                .filter(column -> column.getMaxRepetitionLevel() == 0)
                .toList();
        if (columns.isEmpty() || columns.size() > MOST_COLUMNS) {
            throw refusal(
                    "it has " + Notes.count(columns.size(), "plain column") + ".",
                    "Give from 1 to " + Notes.count(MOST_COLUMNS, "column") + ".");
        }
        header = columns.stream()
                .map(column -> Padding.strip(String.join(".", column.getPath())))
                .toList();
        types = columns.stream()
                .map(column -> new ValueText(column.getPrimitiveType()))
                .toList();
        cells = new String[columns.size()];
    }

    /** Reads all of the stream, and closes it. */
    public static RowSource open(String name, InputStream bytes) throws IOException {
        ScratchFile file = ScratchFile.of(bytes);
        ParquetFileReader reader = null;
        try {
            reader = ParquetFileReader.open(
                    new LocalInputFile(file.path()),
                    ParquetReadOptions.builder()
                            .withCodecFactory(new Codecs())
                            .usePageChecksumVerification()
                            .build());
            return new ParquetRows(name, file, reader);
        } catch (IOException | RuntimeException failure) {
            try (file) {
                if (reader != null) {
                    reader.close();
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
        number++;
        try {
            if (leftInGroup-- == 0 && !nextGroup()) {
                return false;
            }
            for (int column = 0; column < cells.length; column++) {
                cells[column] = types.get(column).of(values.get(column));
                values.get(column).consume();
            }
            return true;
        } catch (IOException | RuntimeException failure) {
            throw damaged(name + ", " + position());
        }
    }

    @Override
    public CharSequence cell(int column) {
        return cells[column];
    }

    @Override
    public boolean isNumber(int column) {
        return types.get(column).isNumber();
    }

    @Override
    public String position() {
        return "row " + number;
    }

    @Override
    public Storage storage() {
        return new Storage(List.of("Parquet"), 0, false, List.of(), null);
    }

    @Override
    public void close() {
        try (file) {
            reader.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Moves to a row group's first row. */
    private boolean nextGroup() throws IOException {
        PageReadStore group = reader.readNextRowGroup();
        if (group == null) {
            leftInGroup = 0;
            return false;
        }
        FileMetaData meta = reader.getFileMetaData();
        ColumnReadStore store = new ColumnReadStoreImpl(
                group,
                new DummyRecordConverter(meta.getSchema()).getRootConverter(),
                meta.getSchema(),
                meta.getCreatedBy());
        values = columns.stream().map(store::getColumnReader).toList();
        leftInGroup = group.getRowCount() - 1;
        return true;
    }

    private void check(ParquetMetadata footer) {
        long rows = 0;
        for (BlockMetaData group : footer.getBlocks()) {
            rows += group.getRowCount();
            if (rows > MOST_ROWS || group.getTotalByteSize() > MOST_MB_OF_ROW_GROUP << 20) {
                throw refusal(
                        "it has more than " + Notes.count(MOST_ROWS, "row") + ", or a row group past "
                                + MOST_MB_OF_ROW_GROUP + " MB.",
                        "Write it in smaller parts.");
            }
            UnpackedSize.check(name, group.getCompressedSize(), group.getTotalByteSize());
            for (ColumnChunkMetaData chunk : group.getColumns()) {
                if (!Codecs.KNOWN.contains(chunk.getCodec())) {
                    throw refusal(
                            "it is packed with " + Spelling.wordFor(chunk.getCodec()) + ".",
                            "Write it with snappy or zstd.");
                }
            }
        }
    }

    private BadInputException refusal(String problem, String remedy) {
        return new BadInputException(problem, remedy).at(name);
    }

    private static BadInputException damaged(String place) {
        return new BadInputException("the Parquet data is damaged or cut off.", "Write or fetch it again.").at(place);
    }
}
