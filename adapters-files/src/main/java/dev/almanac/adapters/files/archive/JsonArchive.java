package dev.almanac.adapters.files.archive;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.almanac.application.archive.ArchiveFormat;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Shelf;
import dev.almanac.domain.input.BadInputException;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Gzipped JSON, one object to a line: a head with the format's version, the entries, and an end. Gzip's checksum finds
 * damage. The names of the store's values are the names in the file, so a test reads an archive of each version.
 */
public final class JsonArchive implements ArchiveFormat {
    private static final String NAME = "almanac-archive";
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    record Head(String format, int version) {}

    /** A line, which has one of these. */
    record Entry(
            @Nullable Dataset dataset,
            @Nullable Shelved blocks,
            @Nullable Run run,
            @Nullable List<ProposedOrder> proposals,
            @Nullable List<Alert> alerts,
            @Nullable List<ApprovedOrder> orders,
            @Nullable List<Decision> decisions,
            boolean end) {}

    record Shelved(Shelf shelf, List<Block> items) {}

    @Override
    public void write(OutputStream bytes, Consumer<Sink> source) {
        try {
            GZIPOutputStream gzip = new GZIPOutputStream(bytes, BUFFER) {
                {
                    def.setLevel(Deflater.BEST_SPEED);
                }
            };
            JsonGenerator json = JSON.createGenerator(gzip).setRootValueSeparator(new SerializedString("\n"));
            json.writeObject(new Head(NAME, VERSION));
            source.accept(new Lines(json));
            json.writeObject(Map.of("end", true));
            json.writeRaw('\n');
            json.flush();
            gzip.finish();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void read(String name, InputStream bytes, Sink sink) {
        try (JsonParser json = JSON.createParser(new GZIPInputStream(bytes, BUFFER))) {
            requireKnown(name, JSON.readTree(json));
            Entry entry;
            do {
                entry = Optional.ofNullable(JSON.readValue(json, Entry.class)).orElseThrow(() -> damaged(name));
                Optional.ofNullable(entry.dataset()).ifPresent(sink::dataset);
                Optional.ofNullable(entry.blocks()).ifPresent(blocks -> sink.blocks(blocks.shelf(), blocks.items()));
                Optional.ofNullable(entry.run()).ifPresent(sink::run);
                Optional.ofNullable(entry.proposals()).ifPresent(sink::proposals);
                Optional.ofNullable(entry.alerts()).ifPresent(sink::alerts);
                Optional.ofNullable(entry.orders()).ifPresent(sink::orders);
                Optional.ofNullable(entry.decisions()).ifPresent(sink::decisions);
            } while (!entry.end());
            // Reading on to the end is what checks the sum.
            if (json.nextToken() != null) {
                throw damaged(name);
            }
        } catch (JsonProcessingException | ZipException | EOFException | CharConversionException broken) {
            throw damaged(name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void requireKnown(String name, @Nullable JsonNode head) {
        if (head == null || !head.path("format").asText().equals(NAME)) {
            throw damaged(name);
        }
        if (head.path("version").asInt() > VERSION) {
            throw new BadInputException(
                            "this is an archive of format "
                                    + head.path("version").asInt() + ", but this Almanac reads formats up to " + VERSION
                                    + ".",
                            "Use the newer Almanac that wrote it.")
                    .at(name);
        }
    }

    private static BadInputException damaged(String name) {
        return new BadInputException("this is not a whole archive.", "Give a file as almanac export wrote it.")
                .at(name);
    }

    private record Lines(JsonGenerator json) implements Sink {
        @Override
        public void dataset(Dataset dataset) {
            line("dataset", dataset);
        }

        @Override
        public void blocks(Shelf shelf, List<Block> blocks) {
            line("blocks", new Shelved(shelf, blocks));
        }

        @Override
        public void run(Run run) {
            line("run", run);
        }

        @Override
        public void proposals(List<ProposedOrder> proposals) {
            line("proposals", proposals);
        }

        @Override
        public void alerts(List<Alert> alerts) {
            line("alerts", alerts);
        }

        @Override
        public void orders(List<ApprovedOrder> orders) {
            line("orders", orders);
        }

        @Override
        public void decisions(List<Decision> decisions) {
            line("decisions", decisions);
        }

        private void line(String kind, Object value) {
            try {
                json.writeObject(Map.of(kind, value));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
