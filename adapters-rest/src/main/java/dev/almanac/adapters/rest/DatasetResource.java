package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.packed.Cells;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Run;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/datasets")
@Tag(name = "Data sets")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(responseCode = "default", ref = Api.PROBLEM)
public class DatasetResource {
    private final Catalog catalog;
    private final Exchange exchange;

    /** A data set. It has no demand until the first upload, and no latest run until one has succeeded. */
    @Schema(name = "Dataset")
    public record View(
            String name,
            SettingsBody settings,
            Instant createdAt,
            @Nullable Instant nextRunAt,
            @Nullable Long latestRun,
            @Nullable Demand demand) {}

    /** What is stored. */
    public record Demand(List<String> keyColumns, String grain, long series, LocalDate from, LocalDate to) {}

    DatasetResource(Catalog catalog, Exchange exchange) {
        this.catalog = catalog;
        this.exchange = exchange;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            operationId = "listDatasets",
            summary = "List the data sets: name, period, series, last_date, latest_run, next_run_at")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response list(@BeanParam PageQuery page) {
        List<String> columns = List.of("name", "period", "series", "last_date", "latest_run", "next_run_at");
        return exchange.answer(
                Listing.of(columns, catalog.store().datasets().all(), (dataset, row) -> {
                    View view = view(dataset);
                    Optional<Demand> demand = Optional.ofNullable(view.demand());
                    new Cells()
                            .with("name", view.name())
                            .with("period", view.settings().period())
                            .with("series", demand.map(Demand::series).orElse(0L))
                            .with("last_date", demand.map(Demand::to).orElse(null))
                            .with("latest_run", view.latestRun())
                            .with("next_run_at", view.nextRunAt())
                            .writeTo(row, columns)
                            .endRow();
                }),
                page);
    }

    @PUT
    @Path("/{name}")
    @RolesAllowed(Roles.ADMIN)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "putDataset", summary = "Create a data set, or replace its settings")
    @RequestBody(
            content =
                    @Content(
                            schema = @Schema(implementation = SettingsBody.class),
                            example =
                                    "{\"period\": \"day\", \"calendar\": \"DE\", \"horizon\": 28, \"schedule\": \"0 2 * * *\", \"timeZone\": \"Europe/Berlin\"}"))
    @APIResponse(
            responseCode = "200",
            description = "It was there",
            content = @Content(schema = @Schema(implementation = View.class)))
    @APIResponse(
            responseCode = "201",
            description = "It is new",
            content = @Content(schema = @Schema(implementation = View.class)))
    public Response put(@PathParam("name") String name, InputStream body) {
        boolean created =
                catalog.put(name, JsonBody.read(body, SettingsBody.class).toSettings());
        return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                .entity(get(name))
                .build();
    }

    @GET
    @Path("/{name}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(operationId = "getDataset", summary = "Show a data set's settings, and what it holds")
    @APIResponse(responseCode = "200", description = "The data set")
    public View get(@PathParam("name") String name) {
        return view(catalog.get(name));
    }

    @DELETE
    @Path("/{name}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(operationId = "deleteDataset", summary = "Delete a data set with its demand, runs and decisions")
    @APIResponse(responseCode = "204", description = "It is gone")
    public void delete(@PathParam("name") String name) {
        catalog.delete(name);
    }

    private View view(Dataset dataset) {
        return new View(
                dataset.name(),
                SettingsBody.of(dataset.settings()),
                dataset.createdAt(),
                dataset.nextRunAt(),
                catalog.store().runs().latest(dataset.name()).map(Run::number).orElse(null),
                Layout.find(catalog.store(), dataset.name())
                        .map(layout -> new Demand(
                                layout.keyColumns(),
                                layout.grain().toString(),
                                layout.series(),
                                layout.firstDate(),
                                layout.lastDate()))
                        .orElse(null));
    }
}
