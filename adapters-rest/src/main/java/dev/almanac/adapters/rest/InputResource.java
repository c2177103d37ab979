package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.history.Receipt;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputListings;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.table.Dates;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.calendar.Grain;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.DATASET)
@Tag(name = "Inputs")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(responseCode = "default", ref = Api.PROBLEM)
public class InputResource {
    private static final String TABLE = "/{table: stock|orders|lots|drivers|attributes}";

    private final Catalog catalog;
    private final DemandUploads demand;
    private final InputUploads tables;
    private final Exchange exchange;

    private enum Mode {
        REPLACE,
        ADD
    }

    /** What an upload of demand did. */
    public record DemandReceipt(
            long rows,
            long series,
            long newSeries,
            long correctedSeries,
            String grain,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            List<String> notes) {}

    /** How many rows a table now has. */
    public record TableReceipt(long rows, List<String> notes) {}

    InputResource(Catalog catalog, DemandUploads demand, InputUploads tables, Exchange exchange) {
        this.catalog = catalog;
        this.demand = demand;
        this.tables = tables;
        this.exchange = exchange;
    }

    @POST
    @Path("/demand")
    @Heavy
    @RolesAllowed(Roles.PLANNER)
    @Consumes({Api.CSV, MediaType.APPLICATION_JSON, Api.BYTES})
    @Operation(operationId = "sendDemand", summary = "Store demand, all of it or none")
    @RequestBody(
            description = "Key columns, date, quantity",
            content = {
                @Content(
                        mediaType = Api.CSV,
                        schema = @Schema(type = SchemaType.STRING),
                        example = "item,location,date,quantity\nA17,Perth,2026-12-20,12\n"),
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(type = SchemaType.ARRAY, implementation = Object.class),
                        example =
                                "[{\"item\": \"A17\", \"location\": \"Perth\", \"date\": \"2026-12-20\", \"quantity\": 12}]"),
                @Content(mediaType = Api.BYTES)
            })
    @APIResponse(responseCode = "200", description = "It is stored")
    public DemandReceipt sendDemand(
            @PathParam("name") String name,
            @QueryParam("mode")
                    @Parameter(
                            description = "Whether rows replace or add to those of the same series and date",
                            schema =
                                    @Schema(
                                            enumeration = {"replace", "add"},
                                            defaultValue = "replace"))
                    @Nullable
                    String mode,
            @QueryParam("grain")
                    @Parameter(
                            description = "What a row stands for, where the dates may mislead",
                            schema = @Schema(enumeration = {"day", "week", "month", "quarter"}))
                    @Nullable
                    String grain,
            @HeaderParam("Idempotency-Key")
                    @Parameter(description = "Makes a repeat do nothing; needed for mode=add")
                    @Nullable
                    String key,
            @BeanParam ReadingQuery reading,
            InputStream body) {
        DemandUploads.Terms terms = new DemandUploads.Terms(
                QueryValue.constant("mode", mode, Mode.class).orElse(Mode.REPLACE) == Mode.ADD,
                key == null || key.isBlank() ? null : key,
                QueryValue.read("grain", grain, Grain::parse).orElse(null));
        Receipt receipt = read(name, reading, body, rows -> demand.store(name, rows, terms, exchange));
        return Views.MAP.receipt(receipt, exchange.notes());
    }

    @GET
    @Path("/demand")
    @RolesAllowed(Roles.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(operationId = "listDemand", summary = "List the stored demand: key columns, date, quantity")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response listDemand(
            @PathParam("name") String name, @BeanParam FilterQuery filter, @BeanParam PageQuery page) {
        return exchange.answer(new InputListings(catalog).demand(name, filter.values()), page);
    }

    @DELETE
    @Path("/demand")
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "removeDemand", summary = "Take back all demand from a date on, as after a mistyped date")
    @APIResponse(responseCode = "204", description = "It is gone")
    public void removeDemand(
            @PathParam("name") String name,
            @QueryParam("from") @Parameter(required = true, example = "2027-01-01") @Nullable String from) {
        demand.removeFrom(name, QueryValue.required("from", from, Dates::date));
    }

    @PUT
    @Path(TABLE)
    @Heavy
    @RolesAllowed(Roles.PLANNER)
    @Consumes({Api.CSV, MediaType.APPLICATION_JSON, Api.BYTES})
    @Operation(operationId = "replaceTable", summary = "Replace the stock, open orders, lots, drivers or attributes")
    @RequestBody(
            description = "The table, with the columns that the command line reads",
            content = {
                @Content(
                        mediaType = Api.CSV,
                        schema = @Schema(type = SchemaType.STRING),
                        example = "item,location,on_hand,lead_time_days\nA17,Perth,40,5\n"),
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(type = SchemaType.ARRAY, implementation = Object.class)),
                @Content(mediaType = Api.BYTES)
            })
    @APIResponse(responseCode = "200", description = "It is stored")
    public TableReceipt replaceTable(
            @PathParam("name") String name,
            @PathParam("table") String table,
            @BeanParam ReadingQuery reading,
            InputStream body) {
        long rows = read(
                name,
                reading,
                body,
                sent -> tables.replace(name, InputKind.parse(table), sent, catalog.now(), exchange));
        return new TableReceipt(rows, exchange.notes());
    }

    @GET
    @Path(TABLE)
    @RolesAllowed(Roles.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(operationId = "listTable", summary = "List the stored stock, open orders, lots, drivers or attributes")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response listTable(
            @PathParam("name") String name,
            @PathParam("table") String table,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        return exchange.answer(new InputListings(catalog).table(name, InputKind.parse(table), filter.values()), page);
    }

    /** The data set's own names for columns are meant for any of its tables, but those of a request for this one. */
    private <T> T read(String name, ReadingQuery reading, InputStream body, Function<RowSource, T> reader) {
        return exchange.read(body, catalog.settingsOf(name).readOptions(reading.given()), rows -> {
            if (!rows.header().isEmpty()) {
                reading.options().requireColumnsAmong(rows.header());
            }
            return reader.apply(rows);
        });
    }
}
