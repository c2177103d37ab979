package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** A client of any released description of the routes must still work. */
class ReleasedRoutesIT {
    private static final Path BUILT = Path.of("target/openapi/openapi.yaml");

    @ParameterizedTest
    @MethodSource("dev.almanac.bootstrap.server.Release#all")
    void nothingBreaks(Release release) throws IOException {
        assertThat(breaks(Files.readString(release.file(Release.ROUTES)), Files.readString(BUILT)))
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a route is gone          | /runs/{id}/cancel: | /runs/{id}/stop: | true
            a field is renamed       | seriesDone:        | done:            | true
            a field has another type | type: boolean      | type: string     | true
            a parameter is renamed   | name: asOf         | name: day        | true
            a format is gone         | text/csv:          | text/plain:      | true
            a summary is reworded    | Queue a run        | Ask for a run    | false
            """)
    void aBreakIsFound(String change, String before, String after, boolean breaks) throws IOException {
        String built = Files.readString(BUILT);
        assertThat(built).contains(before);

        assertThat(!breaks(built, built.replace(before, after)).isEmpty())
                .as(change)
                .isEqualTo(breaks);
    }

    private static List<String> breaks(String earlier, String later) {
        ChangedOpenApi changes = OpenApiCompare.fromContents(earlier, later);
        // openapi-diff lets a field go unless it is marked as required.
        List<String> breaks = fieldsOf(changes.getOldSpecOpenApi());
        breaks.removeAll(fieldsOf(changes.getNewSpecOpenApi()));
        if (changes.isIncompatible()) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            new ConsoleRender().render(changes, new OutputStreamWriter(text, StandardCharsets.UTF_8));
            breaks.add(text.toString(StandardCharsets.UTF_8));
        }
        return breaks;
    }

    @SuppressWarnings("rawtypes") // The library's map holds them.
    private static List<String> fieldsOf(OpenAPI description) {
        List<String> fields = new ArrayList<>();
        for (var named : description.getComponents().getSchemas().entrySet()) {
            Schema<?> schema = named.getValue();
            if (schema.getProperties() != null) {
                schema.getProperties().keySet().forEach(field -> fields.add(named.getKey() + "." + field));
            }
        }
        return fields;
    }
}
