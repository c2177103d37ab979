package dev.almanac.adapters.rest;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters of every route that answers with rows. */
public class PageQuery {
    @QueryParam("offset")
    @Parameter(description = "JSON only: rows to skip", schema = @Schema(type = SchemaType.INTEGER, defaultValue = "0"))
    @Nullable
    String offset;

    @QueryParam("limit")
    @Parameter(
            description = "JSON only: rows in the page, at most 100000",
            schema = @Schema(type = SchemaType.INTEGER, defaultValue = "10000"))
    @Nullable
    String limit;

    @QueryParam("exactKeys")
    @Parameter(
            description = "CSV only: put no apostrophe before text that a spreadsheet would run",
            schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String exactKeys;

    int offset() {
        return QueryValue.whole("offset", offset, 0, 2_000_000_000).orElse(0);
    }

    int limit() {
        return QueryValue.whole("limit", limit, 1, JsonPage.MOST_ROWS).orElse(JsonPage.DEFAULT_ROWS);
    }

    boolean exactKeys() {
        return QueryValue.flag("exactKeys", exactKeys);
    }
}
