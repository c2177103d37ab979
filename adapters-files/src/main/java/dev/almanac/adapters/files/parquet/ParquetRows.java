package dev.almanac.adapters.files.parquet;

import blue.strategic.parquet.Hydrator;
import blue.strategic.parquet.ParquetReader;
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
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a Parquet file, a row group at a time. Columns of lists and maps are passed over. */
public final class ParquetRows implements RowSource {
    private static final long MOST_MB_OF_ROW_GROUP = 1024;
    private static final long MOST_ROWS = 1_000_000_000;

    private static final Set<CompressionCodecName> CODECS = EnumSet.of(
            CompressionCodecName.UNCOMPRESSED,
            CompressionCodecName.SNAPPY,
            CompressionCodecName.ZSTD,
            CompressionCodecName.LZ4_RAW);

    private final String name;
    private final ScratchFile file;
    private final List<String> header;
    private final List<ValueText> types;
    private final String[] cells;
    private final ParquetReader<String[], String[], Integer> reader;
    private long number;

    private ParquetRows(String name, ScratchFile file) throws IOException {
        this.name = name;
        this.file = file;
        ParquetMetadata footer = ParquetReader.readMetadata(file.path().toFile());
        check(footer);
        List<ColumnDescriptor> columns = footer.getFileMetaData().getSchema().getColumns().stream()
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
        Map<List<String>, Integer> places = new HashMap<>();
        columns.forEach(column -> places.put(List.of(column.getPath()), places.size()));
        reader = ParquetReader.spliterator(file.path().toFile(), new Cells(), path -> places.get(List.of(path)));
    }

    /** Reads all of the stream, and closes it. */
    public static RowSource open(String name, InputStream bytes) throws IOException {
        ScratchFile file = ScratchFile.of(bytes);
        try {
            return new ParquetRows(name, file);
        } catch (IOException | RuntimeException failure) {
            file.close();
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
            return reader.tryAdvance(filled -> {});
        } catch (RuntimeException failure) {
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
                if (!CODECS.contains(chunk.getCodec())) {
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

    private final class Cells implements Hydrator<String[], String[], Integer> {
        @Override
        public String[] start() {
            return cells;
        }

        @Override
        public String[] add(String[] row, Integer column, @Nullable Object value) {
            row[column] = types.get(column).of(value);
            return row;
        }

        @Override
        public String[] finish(String[] row) {
            return row;
        }
    }
}
