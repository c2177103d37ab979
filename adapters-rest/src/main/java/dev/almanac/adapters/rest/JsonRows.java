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
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Streams a JSON array of flat objects as a table. A field that is null or left out is an empty cell, so the columns
 * are gathered from the first rows. An empty array has none.
 */
final class JsonRows implements RowSource {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(1 << 20).build())
            .build();
    private static final String SHAPE =
            "Send an array of objects, such as [{\"item\": \"A17\", \"date\": \"2026-12-21\", \"quantity\": 3}].";

    private static final int MOST_ROWS_AHEAD = 10_000;
    private static final int MOST_CHARACTERS_AHEAD = 1 << 22;

    private record Row(long number, Map<String, String> cells, Set<String> numberFields) {}

    private final String name;
    private final JsonParser parser;
    private final List<String> header;
    private final Set<String> fields = new LinkedHashSet<>();
    private final Deque<Row> ahead = new ArrayDeque<>();
    private Row row = new Row(1, Map.of(), Set.of());
    private long rowsRead;
    private long charactersRead;
    private boolean ended;

    JsonRows(String name, InputStream bytes) {
        this.name = name;
        try {
            parser = JSON.createParser(bytes);
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw new BadInputException("there is no array of rows.", SHAPE).at(name);
            }
            while (ahead.size() < MOST_ROWS_AHEAD && charactersRead < MOST_CHARACTERS_AHEAD && readRow()) {
                fields.addAll(ahead.getLast().cells().keySet());
            }
        } catch (IOException failure) {
            throw unreadable(failure);
        }

        if (fields.size() > MOST_COLUMNS) {
            throw new BadInputException("the rows have more than " + MOST_COLUMNS + " fields.", SHAPE).at(name);
        }
        header = List.copyOf(fields);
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
        try {
            if (ahead.isEmpty() && !readRow()) {
                return false;
            }
        } catch (IOException failure) {
            throw unreadable(failure);
        }
        row = ahead.remove();
        for (String field : row.cells().keySet()) {
            if (!fields.contains(field)) {
                throw new BadInputException(
                                "the field " + BadInputException.quote(field) + " is in none of the first rows.",
                                "Give it in the first row too, as null.")
                        .at(name + ", " + position());
            }
        }
        return true;
    }

    @Override
    public CharSequence cell(int column) {
        return row.cells().getOrDefault(header.get(column), "");
    }

    @Override
    public boolean isNumber(int column) {
        return row.numberFields().contains(header.get(column));
    }

    @Override
    public String position() {
        return "row " + row.number();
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
        if (ended) {
            return false;
        }
        rowsRead++;
        if (parser.nextToken() == JsonToken.END_ARRAY) {
            if (parser.nextToken() != null) {
                throw refusal("something follows the array.");
            }
            ended = true;
            return false;
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw refusal("this is not an object.");
        }
        Map<String, String> cells = new LinkedHashMap<>();
        Set<String> numberFields = new HashSet<>();
        for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
            JsonToken value = parser.nextToken();
            if (!value.isScalarValue()) {
                throw refusal("the field " + BadInputException.quote(field) + " is not text or a number.");
            }
            cells.put(
                    field, value == JsonToken.VALUE_NULL ? "" : parser.getText().strip());
            charactersRead += field.length() + parser.getTextLength();
            if (value.isNumeric()) {
                numberFields.add(field);
            }
            if (cells.size() > MOST_COLUMNS) {
                throw refusal("it has more than " + MOST_COLUMNS + " fields.");
            }
        }
        ahead.add(new Row(rowsRead, cells, numberFields));
        return true;
    }

    private RuntimeException unreadable(IOException failure) {
        return failure instanceof JsonProcessingException || failure instanceof CharConversionException
                ? refusal("this is not valid JSON.")
                : new UncheckedIOException(failure);
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(problem, SHAPE).at(name + ", row " + Math.max(1, rowsRead));
    }
}
