package dev.almanac.adapters.rest;

import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that settle how a table in a body is read. Every route that takes a table has them. */
public class ReadingQuery {
    @QueryParam("sheet")
    @Parameter(description = "The sheet of a workbook, by name or number")
    @Nullable
    String sheet;

    @QueryParam("encoding")
    @Parameter(description = "For text that is not UTF-8, UTF-16 or windows-1252")
    @Nullable
    String encoding;

    @QueryParam("delimiter")
    @Parameter(description = "comma, semicolon, tab, bar or any one character")
    @Nullable
    String delimiter;

    @QueryParam("headerRow")
    @Parameter(description = "The line or row that names the columns", schema = @Schema(type = SchemaType.INTEGER))
    @Nullable
    String headerRow;

    @QueryParam("column")
    @Parameter(description = "Names a column, as in on_hand=Frei; may be repeated")
    List<String> columns = List.of();

    @QueryParam("itemColumns")
    @Parameter(description = "The columns that each hold an item's demand, with commas between them")
    @Nullable
    String itemColumns;

    @QueryParam("dateOrder")
    @Parameter(description = "For dates such as 01/02/2026", schema = @Schema(enumeration = {"dmy", "mdy", "ymd"}))
    @Nullable
    String dateOrder;

    @QueryParam("timeZone")
    @Parameter(description = "Whose days count for times with an offset, such as Europe/Berlin")
    @Nullable
    String timeZone;

    @QueryParam("decimal")
    @Parameter(description = "For numbers such as 1,234", schema = @Schema(enumeration = {"point", "comma"}))
    @Nullable
    String decimal;

    @QueryParam("emptyIsZero")
    @Parameter(
            description = "Whether an empty cell of demand is zero, not unknown",
            schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String emptyIsZero;

    @QueryParam("skipBadRows")
    @Parameter(
            description = "Whether to go on without the rows that cannot be read; the notes name them",
            schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String skipBadRows;

    @Context
    @Nullable
    HttpHeaders headers;

    ReadOptions options() {
        return ReadOptions.parse(given());
    }

    Map<ReadOption, List<String>> given() {
        return Map.ofEntries(
                given(ReadOption.SHEET, sheet),
                given(ReadOption.ENCODING, encoding == null ? declaredCharset() : encoding),
                given(ReadOption.DELIMITER, delimiter),
                given(ReadOption.HEADER_ROW, headerRow),
                Map.entry(ReadOption.COLUMN, columns),
                given(ReadOption.ITEM_COLUMNS, itemColumns),
                given(ReadOption.DATE_ORDER, dateOrder),
                given(ReadOption.TIME_ZONE, timeZone),
                given(ReadOption.DECIMAL, decimal),
                given(ReadOption.EMPTY_IS_ZERO, emptyIsZero),
                given(ReadOption.SKIP_BAD_ROWS, skipBadRows));
    }

    /** Clients put the usual ones on any text unasked, and those are told from the bytes in any case. */
    private @Nullable String declaredCharset() {
        return Optional.ofNullable(headers)
                .map(HttpHeaders::getMediaType)
                .map(type -> type.getParameters().get(MediaType.CHARSET_PARAMETER))
                .filter(charset -> !charset.matches("(?i)utf-?8|iso-8859-1|us-ascii"))
                .orElse(null);
    }

    private static Map.Entry<ReadOption, List<String>> given(ReadOption option, @Nullable String value) {
        return Map.entry(option, value == null ? List.of() : List.of(value));
    }
}
