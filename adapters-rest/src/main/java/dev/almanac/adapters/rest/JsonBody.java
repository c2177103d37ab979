package dev.almanac.adapters.rest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.almanac.application.table.Dates;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a small JSON object strictly, and refuses it by the name of the field that is wrong. */
final class JsonBody {
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .build();

    private static final int MOST_BYTES = 100_000;
    private static final String SEE_SCHEMA = "The fields and their types are described at /q/openapi.";

    private JsonBody() {}

    /** No body is an object without fields. */
    static <T> T read(InputStream body, Class<T> type) {
        String text = new String(LimitedBody.read(body, MOST_BYTES, InputStream::readAllBytes), StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "");
        try {
            return Optional.ofNullable(JSON.readValue(text.isBlank() ? "{}" : text, type))
                    .orElseThrow(JsonBody::noObject);
        } catch (UnrecognizedPropertyException unknown) {
            throw new BadInputException(
                    BadInputException.quote(unknown.getPropertyName()) + " is not a field.",
                    Spelling.chooseFrom(
                            unknown.getPropertyName(),
                            unknown.getKnownPropertyIds().stream()
                                    .map(String::valueOf)
                                    .sorted()
                                    .toList()));
        } catch (JsonMappingException unfit) {
            String field = unfit.getPath().stream()
                    .map(JsonMappingException.Reference::getFieldName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("."));
            throw field.isEmpty()
                    ? noObject()
                    : new BadInputException(
                            "Field " + BadInputException.printable(field) + " has a value of the wrong type.",
                            SEE_SCHEMA);
        } catch (JsonProcessingException broken) {
            throw new BadInputException("this is not valid JSON.", "Send one object, with each field once.")
                    .at(Exchange.BODY
                            + (broken.getLocation() == null
                                    ? ""
                                    : ", line " + broken.getLocation().getLineNr()));
        }
    }

    static <T> T required(String field, @Nullable T value) {
        return Optional.ofNullable(value)
                .orElseThrow(() -> new BadInputException("Field " + field + " is missing.", SEE_SCHEMA));
    }

    static LocalDate date(String field, @Nullable String text) {
        String given = required(field, text);
        try {
            return Dates.date(given);
        } catch (BadInputException refusal) {
            throw refusal.at("Field " + field);
        }
    }

    private static BadInputException noObject() {
        return new BadInputException("The body is not one JSON object.", SEE_SCHEMA);
    }
}
