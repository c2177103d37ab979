package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.decisions.Overriding;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.DATASET)
@Tag(name = "Decisions")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(responseCode = "default", ref = Api.PROBLEM)
public class OverrideResource {
    private final Overriding overriding;
    private final Exchange exchange;

    @Schema(name = "Override")
    public record Request(
            @Schema(description = "The series' value in each key column") @Nullable
            Map<String, String> key,

            @Schema(required = true, format = "date") @Nullable
            String from,

            @Schema(required = true, format = "date", description = "Included") @Nullable
            String to,

            @Schema(description = "The demand to expect in each period") @Nullable
            BigDecimal quantity,

            @Schema(description = "Or the factor on each period's forecast") @Nullable
            BigDecimal factor,

            @Schema(required = true) @Nullable String reason) {}

    @Schema(name = "NewOverride")
    public record Created(long id) {}

    OverrideResource(Catalog catalog, Exchange exchange) {
        this.overriding = new Overriding(catalog);
        this.exchange = exchange;
    }

    @POST
    @Path("/overrides")
    @RolesAllowed(Roles.PLANNER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "addOverride", summary = "Set a series' forecast for a range of dates, and plan it anew")
    @RequestBody(
            content =
                    @Content(
                            schema = @Schema(implementation = Request.class),
                            example =
                                    "{\"key\": {\"item\": \"A17\", \"location\": \"Perth\"}, \"from\": \"2026-12-28\", \"to\": \"2026-12-31\", \"quantity\": 40, \"reason\": \"Trade fair\"}"))
    @APIResponse(
            responseCode = "201",
            description = "It holds",
            content = @Content(schema = @Schema(implementation = Created.class)))
    public Response add(@PathParam("name") String name, InputStream body) {
        Request request = JsonBody.read(body, Request.class);
        long id = overriding.add(
                name,
                new Overriding.Request(
                        Objects.requireNonNullElse(request.key(), Map.of()),
                        JsonBody.date("from", request.from()),
                        JsonBody.date("to", request.to()),
                        request.quantity(),
                        request.factor(),
                        JsonBody.required("reason", request.reason())),
                exchange.user());
        return Response.status(Response.Status.CREATED).entity(new Created(id)).build();
    }

    @GET
    @Path("/overrides")
    @RolesAllowed(Roles.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            operationId = "listOverrides",
            summary =
                    "List the overrides: key columns, override_id, from, to, quantity, factor, reason, made_by, made_at")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response list(@PathParam("name") String name, @BeanParam FilterQuery filter, @BeanParam PageQuery page) {
        return exchange.answer(overriding.list(name, filter.values()), page);
    }

    @DELETE
    @Path("/overrides/{id}")
    @RolesAllowed(Roles.PLANNER)
    @Operation(operationId = "withdrawOverride", summary = "Withdraw an override, and plan its series anew")
    @APIResponse(responseCode = "204", description = "It no longer holds")
    public void withdraw(@PathParam("name") String name, @PathParam("id") long id) {
        overriding.withdraw(name, id, exchange.user());
    }
}
