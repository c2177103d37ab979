package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Listing;
import dev.almanac.application.runs.AlertKind;
import dev.almanac.application.runs.Results;
import dev.almanac.application.store.ProposedOrder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.DATASET)
@Tag(name = "Results")
@RolesAllowed(Roles.VIEWER)
@Produces({MediaType.APPLICATION_JSON, Api.CSV})
@APIResponse(responseCode = "200", ref = Api.LIST)
@APIResponse(responseCode = "default", ref = Api.PROBLEM)
public class ResultResource {
    private final Catalog catalog;
    private final Exchange exchange;

    /** Which run's results to read. */
    public static class RunQuery {
        @QueryParam("run")
        @Parameter(
                description =
                        "By default the latest that succeeded. The header Almanac-Run names it, to ask for further pages of the same.",
                schema = @Schema(type = SchemaType.INTEGER))
        @Nullable
        String run;
    }

    ResultResource(Catalog catalog, Exchange exchange) {
        this.catalog = catalog;
        this.exchange = exchange;
    }

    @GET
    @Path("/forecasts")
    @Operation(
            operationId = "listForecasts",
            summary = "List a run's forecasts: key columns, date, forecast, quantiles, method")
    public Response forecasts(
            @PathParam("name") String name,
            @BeanParam RunQuery run,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        return answer(name, run, page, results -> results.forecasts(filter.values()));
    }

    @GET
    @Path("/totals")
    @Operation(
            operationId = "listTotals",
            summary = "Add up a run's forecasts, overrides included: the columns, date, forecast, series")
    public Response totals(
            @PathParam("name") String name,
            @QueryParam("sumBy")
                    @Parameter(
                            description =
                                    "Key columns or groupings, with commas between them; by default one grand total")
                    @Nullable
                    String sumBy,
            @BeanParam RunQuery run,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        return answer(name, run, page, results -> results.totals(QueryValue.list("sumBy", sumBy), filter.values()));
    }

    @GET
    @Path("/proposals")
    @Operation(
            operationId = "listProposals",
            summary = "List a run's proposals: the plan's columns, proposal_id, version, status, and who decided")
    public Response proposals(
            @PathParam("name") String name,
            @QueryParam("status")
                    @Parameter(
                            schema = @Schema(enumeration = {"unneeded", "open", "approved", "rejected", "cancelled"}))
                    @Nullable
                    String status,
            @QueryParam("supplier") @Nullable String supplier,
            @BeanParam RunQuery run,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        return answer(
                name,
                run,
                page,
                results -> results.proposals(
                        filter.values(),
                        QueryValue.constant("status", status, ProposedOrder.Status.class)
                                .orElse(null),
                        QueryValue.read("supplier", supplier, Function.identity())
                                .orElse(null)));
    }

    @GET
    @Path("/exceptions")
    @Operation(
            operationId = "listExceptions",
            summary =
                    "List what a run wants a planner to look at, the dearest first: key columns, kind, date, cost, message")
    public Response exceptions(
            @PathParam("name") String name,
            @QueryParam("kind")
                    @Parameter(
                            schema =
                                    @Schema(
                                            enumeration = {
                                                "alarm",
                                                "spike",
                                                "stockout",
                                                "excess",
                                                "expiring",
                                                "overdue",
                                                "stale-demand",
                                                "stale-stock",
                                                "failed"
                                            }))
                    @Nullable
                    String kind,
            @BeanParam RunQuery run,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        return answer(
                name,
                run,
                page,
                results -> results.exceptions(
                        filter.values(),
                        QueryValue.constant("kind", kind, AlertKind.class).orElse(null)));
    }

    @GET
    @Path("/accuracy")
    @Operation(
            operationId = "listAccuracy",
            summary = "List how good earlier forecasts were: date, run, forecasts, demand, wape, bias, naive_wape")
    public Response accuracy(@PathParam("name") String name, @BeanParam PageQuery page) {
        return exchange.answer(Results.accuracy(catalog, name), page);
    }

    private Response answer(String name, RunQuery query, PageQuery page, Function<Results, Listing> list) {
        Results results = Results.of(
                catalog,
                name,
                QueryValue.whole("run", query.run, 1, Integer.MAX_VALUE)
                        .map(Long::valueOf)
                        .orElse(null));
        return Response.fromResponse(exchange.answer(list.apply(results), page))
                .header("Almanac-Run", results.run().number())
                .build();
    }
}
