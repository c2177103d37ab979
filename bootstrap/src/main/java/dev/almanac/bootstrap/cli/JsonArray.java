package dev.almanac.bootstrap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Streams records as one JSON array that people can read too. */
final class JsonArray {
    private JsonArray() {}

    /** If the source fails, the array is left open, so that it cannot pass for a whole one. */
    static void write(OutputStream bytes, Consumer<Consumer<Object>> source) {
        ObjectMapper mapper = JsonMapper.builder()
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        try {
            JsonGenerator json = mapper.createGenerator(bytes).setPrettyPrinter(layout());
            json.writeStartArray();
            source.accept(element -> add(element, json));
            json.writeEndArray();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void add(Object element, JsonGenerator json) {
        try {
            json.writeObject(element);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static DefaultPrettyPrinter layout() {
        return new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withArrayIndenter(new DefaultIndenter("  ", "\n"))
                .withObjectIndenter(new RowsOnOneLine());
    }

    /** The objects in an element's own arrays are rows of a table, and take a line each. */
    private static final class RowsOnOneLine extends DefaultIndenter {
        RowsOnOneLine() {
            super("  ", "\n");
        }

        @Override
        public void writeIndentation(JsonGenerator json, int level) throws IOException {
            var holder = json.getOutputContext().getParent();
            if (holder.inArray() && !holder.getParent().inRoot()) {
                json.writeRaw(' ');
            } else {
                super.writeIndentation(json, level);
            }
        }
    }
}
