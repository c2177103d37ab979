package dev.almanac.adapters.rest;

import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.forecasting.Forecasting;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.Table;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.series.DemandPanel;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/forecasts")
@Tag(name = "Forecasts")
public class ForecastResource {
    private static final String CSV = "text/csv";
    private static final String BODY = "The body";

    private final MethodCatalog methods;
    private final HolidaySource holidays;
    private final TableFormats formats;
    private final Workers workers;

    ForecastResource(MethodCatalog methods, HolidaySource holidays, TableFormats formats, Workers workers) {
        this.methods = methods;
        this.holidays = holidays;
        this.formats = formats;
        this.workers = workers;
    }

    @POST
    @Blocking
    @Consumes({CSV, MediaType.APPLICATION_JSON})
    @Produces({MediaType.APPLICATION_JSON, CSV})
    @Operation(operationId = "forecast", summary = "Forecast the demand in the body, and store nothing")
    @RequestBody(
            description = "Rows of demand: key columns, date, quantity. CSV may be gzipped.",
            content = {
                @Content(
                        mediaType = CSV,
                        schema = @Schema(type = SchemaType.STRING),
                        example = "item,date,quantity\nA17,2026-12-07,12\nA17,2026-12-14,15\n"),
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(type = SchemaType.ARRAY, implementation = Object.class),
                        example =
                                "[{\"item\": \"A17\", \"date\": \"2026-12-07\", \"quantity\": 12}, {\"item\": \"A17\", \"date\": \"2026-12-14\", \"quantity\": 15}]")
            })
    @APIResponse(
            responseCode = "200",
            description =
                    "A row for each series and period: key columns, date, forecast, a column for each quantile, method",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = JsonPage.Body.class)),
                @Content(mediaType = CSV, schema = @Schema(type = SchemaType.STRING))
            })
    @APIResponse(
            responseCode = "400",
            description = "The query or the demand cannot be used",
            content = @Content(mediaType = Problem.MEDIA_TYPE, schema = @Schema(implementation = Problem.class)))
    public Response forecast(
            @BeanParam ForecastQuery query,
            @BeanParam ReadingQuery reading,
            @Context HttpHeaders headers,
            @Context UriInfo uri,
            InputStream body) {
        QueryValue.refuseOthers(uri.getQueryParameters().keySet(), ForecastQuery.class, ReadingQuery.class);
        Forecasting forecasting = query.forecasting(methods);
        DemandOptions options = query.demandOptions();
        JsonPage page = query.emptyPage();
        boolean exactKeys = query.exactKeys();
        List<String> notes = new ArrayList<>();
        DemandPanel panel;
        try (RowSource rows = MediaType.APPLICATION_JSON_TYPE.isCompatible(headers.getMediaType())
                ? new JsonRows(BODY, body)
                : formats.read(BODY, body, reading.options(), notes::add)) {
            panel = DemandImport.read(rows, options, notes::add);
        }
        Table forecasts = forecasting.of(new Study(panel, query.region(), holidays, workers, notes::add));
        if (!prefersCsv(headers)) {
            forecasts.writeTo(page);
            return Response.ok(page.body(notes), MediaType.APPLICATION_JSON).build();
        }
        StreamingOutput stream =
                bytes -> forecasts.writeTo(formats.write(OutputFormat.CSV, bytes, exactKeys, unheard -> {}));
        Response.ResponseBuilder response = Response.ok(stream, CSV + "; charset=utf-8");
        notes.forEach(note -> response.header("Almanac-Note", note.replaceAll("[^ -~]", "?")));
        return response.build();
    }

    private static boolean prefersCsv(HttpHeaders headers) {
        return headers.getAcceptableMediaTypes().stream()
                .filter(type ->
                        type.isCompatible(MediaType.APPLICATION_JSON_TYPE) || type.isCompatible(MediaType.valueOf(CSV)))
                .findFirst()
                .filter(type -> !type.isCompatible(MediaType.APPLICATION_JSON_TYPE))
                .isPresent();
    }
}
