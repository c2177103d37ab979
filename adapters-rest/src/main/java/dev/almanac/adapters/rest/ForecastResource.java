package dev.almanac.adapters.rest;

import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.forecasting.Forecasting;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.series.DemandPanel;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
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
    private final MethodCatalog methods;
    private final HolidaySource holidays;
    private final Workers workers;
    private final Exchange exchange;

    ForecastResource(MethodCatalog methods, HolidaySource holidays, Workers workers, Exchange exchange) {
        this.methods = methods;
        this.holidays = holidays;
        this.workers = workers;
        this.exchange = exchange;
    }

    @POST
    @Heavy
    @RolesAllowed(Roles.VIEWER)
    @Consumes({Api.CSV, MediaType.APPLICATION_JSON, Api.BYTES})
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(operationId = "forecast", summary = "Forecast the demand in the body, and store nothing")
    @RequestBody(
            description = "Rows of demand: key columns, date, quantity. CSV may be gzipped.",
            content = {
                @Content(
                        mediaType = Api.CSV,
                        schema = @Schema(type = SchemaType.STRING),
                        example = "item,date,quantity\nA17,2026-12-07,12\nA17,2026-12-14,15\n"),
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(type = SchemaType.ARRAY, implementation = Object.class),
                        example =
                                "[{\"item\": \"A17\", \"date\": \"2026-12-07\", \"quantity\": 12}, {\"item\": \"A17\", \"date\": \"2026-12-14\", \"quantity\": 15}]")
            })
    @APIResponse(responseCode = "200", ref = Api.LIST)
    @APIResponse(responseCode = "default", ref = Api.PROBLEM)
    public Response forecast(
            @BeanParam ForecastQuery query,
            @BeanParam ReadingQuery reading,
            @BeanParam PageQuery page,
            InputStream body) {
        Forecasting forecasting = query.forecasting(methods);
        DemandOptions options = query.demandOptions();
        ReadOptions form = reading.options();
        DemandPanel panel = exchange.read(body, form, rows -> {
            form.requireColumnsAmong(rows.header());
            return DemandImport.read(rows, options, exchange);
        });
        return exchange.answer(
                forecasting.of(new Study(panel, query.region(), holidays, workers, exchange.listener())), page);
    }
}
