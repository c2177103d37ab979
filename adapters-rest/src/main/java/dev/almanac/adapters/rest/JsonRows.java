package dev.almanac.adapters.rest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Streams a JSON array of flat objects as a table. The first object names the columns; null is an empty cell. An empty array has no columns. */
final class JsonRows implements RowSource {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(1 << 20).build())
            .build();
    private static final String SHAPE =
            "Send an array of objects with the same fields, such as [{\"item\": \"A17\", \"date\": \"2026-12-21\", \"quantity\": 3}].";

    private final String name;
    private final JsonParser parser;
    private final List<String> header;
    private final Map<String, String> row = new LinkedHashMap<>();
    private final Set<String> numberFields = new HashSet<>();
    private long number;
    private boolean firstRowWaits;

    JsonRows(String name, InputStream bytes) {
        this.name = name;
        try {
            parser = JSON.createParser(bytes);
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw new BadInputException("there is no array of rows.", SHAPE).at(name);
            }
            firstRowWaits = readRow();
        } catch (IOException failure) {
            throw unreadable(failure);
        }

        header = List.copyOf(row.keySet());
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
        if (firstRowWaits) {
            firstRowWaits = false;
            return true;
        }
        try {
            boolean found = readRow();
            if (found && (row.size() != header.size() || !row.keySet().containsAll(header))) {
                throw refusal("its fields are not those of the first row.");
            }
            return found;
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    @Override
    public CharSequence cell(int column) {
        return row.getOrDefault(header.get(column), "");
    }

    @Override
    public boolean isNumber(int column) {
        return numberFields.contains(header.get(column));
    }

    @Override
    public String position() {
        return "row " + Math.max(1, number);
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean readRow() throws IOException {
        number++;
        row.clear();
        numberFields.clear();
        if (parser.nextToken() == JsonToken.END_ARRAY) {
            if (parser.nextToken() != null) {
                throw refusal("something follows the array.");
            }
            return false;
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw refusal("this is not an object.");
        }
        for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
            JsonToken value = parser.nextToken();
            if (!value.isScalarValue()) {
                throw refusal("the field " + BadInputException.quote(field) + " is not text or a number.");
            }
            row.put(field, value == JsonToken.VALUE_NULL ? "" : parser.getText().strip());
            if (value.isNumeric()) {
                numberFields.add(field);
            }
            if (row.size() > MOST_COLUMNS) {
                throw refusal("it has more than " + MOST_COLUMNS + " fields.");
            }
        }
        return true;
    }

    private RuntimeException unreadable(IOException failure) {
        return failure instanceof JsonProcessingException || failure instanceof CharConversionException
                ? refusal("this is not valid JSON.")
                : new UncheckedIOException(failure);
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(problem, SHAPE).at(name + ", " + position());
    }
}
