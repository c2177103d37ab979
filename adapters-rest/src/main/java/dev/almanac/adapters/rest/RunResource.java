package dev.almanac.adapters.rest;

import dev.almanac.application.runs.RunRequests;
import dev.almanac.application.runs.RunSummary;
import dev.almanac.application.runs.Tally;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.Dates;
import dev.almanac.domain.replenishment.Amounts;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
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
@Tag(name = "Runs")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(responseCode = "default", ref = Api.PROBLEM)
public class RunResource {
    private final Store store;
    private final RunRequests requests;
    private final Exchange exchange;

    @Schema(name = "RunRequest")
    public record Request(
            @Schema(
                    description = "The day on which stock was counted; by default the day after the history",
                    format = "date")
            @Nullable
            String asOf,

            @Schema(description = "Whether to fit every series anew") @Nullable
            Boolean refit) {}

    /** A run. Its progress is seriesDone of series, and it has a summary once it has succeeded. */
    @Schema(name = "Run")
    public record View(
            long id,

            @Schema(enumeration = {"queued", "running", "succeeded", "failed", "cancelled"})
            String status,

            String requestedBy,
            Instant requestedAt,
            @Nullable LocalDate asOf,
            boolean refit,
            @Nullable Instant startedAt,
            @Nullable Instant finishedAt,
            long series,
            long seriesDone,
            @Nullable String failure,
            @Nullable Summary summary) {}

    /** Counts of series, the orders proposed, and how good the run before it turned out, if new demand could tell. */
    @Schema(name = "RunSummary")
    public record Summary(
            LocalDate planDate,
            long fitted,
            long fellBack,
            long failed,
            long dormant,
            long proposals,
            BigDecimal orderValue,
            long exceptions,
            @Nullable BigDecimal wape,
            @Nullable BigDecimal bias,
            @Nullable BigDecimal naiveWape,
            List<String> notes) {
        static Summary of(RunSummary summary) {
            Tally tally = summary.tally();
            return new Summary(
                    summary.planDate(),
                    tally.count(Tally.Sum.FITTED),
                    tally.count(Tally.Sum.FELL_BACK),
                    tally.count(Tally.Sum.FAILED),
                    tally.count(Tally.Sum.DORMANT),
                    tally.count(Tally.Sum.PROPOSALS),
                    BigDecimal.valueOf(tally.get(Tally.Sum.ORDER_VALUE)).setScale(2, RoundingMode.HALF_UP),
                    tally.count(Tally.Sum.EXCEPTIONS),
                    share(tally.wape()),
                    share(tally.bias()),
                    share(tally.naiveWape()),
                    OptionNames.respelt(summary.notes()));
        }

        private static @Nullable BigDecimal share(double share) {
            return Double.isNaN(share) ? null : Views.MAP.plain(Amounts.of(share));
        }
    }

    /** The runs that are kept, newest first. */
    public record RunList(List<View> items) {}

    RunResource(Store store, RunRequests requests, Exchange exchange) {
        this.store = store;
        this.requests = requests;
        this.exchange = exchange;
    }

    @POST
    @Path("/runs")
    @RolesAllowed(Roles.PLANNER)
    @Operation(operationId = "startRun", summary = "Queue a run that forecasts and plans the data set")
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Request.class),
                            example = "{\"asOf\": \"2026-12-21\"}"))
    @APIResponse(
            responseCode = "202",
            description = "It is queued; poll its Location",
            content = @Content(schema = @Schema(implementation = View.class)))
    public Response start(
            @PathParam("name") String name,
            @QueryParam("asOf") @Parameter(description = "As in the body") @Nullable String asOf,
            @QueryParam("refit")
                    @Parameter(description = "As in the body", schema = @Schema(type = SchemaType.BOOLEAN))
                    @Nullable
                    String refit,
            InputStream body) {
        Request request = JsonBody.read(body, Request.class);
        Run run = requests.request(
                name,
                exchange.user(),
                request.asOf() == null
                        ? QueryValue.read("asOf", asOf, Dates::date).orElse(null)
                        : JsonBody.date("asOf", request.asOf()),
                Boolean.TRUE.equals(request.refit()) || QueryValue.flag("refit", refit));
        return Response.accepted(view(run))
                .location(URI.create("datasets/" + name + "/runs/" + run.number()))
                .build();
    }

    @GET
    @Path("/runs")
    @RolesAllowed(Roles.VIEWER)
    @Operation(operationId = "listRuns", summary = "List the runs that are kept, newest first")
    @APIResponse(responseCode = "200", description = "The runs")
    public RunList list(@PathParam("name") String name) {
        return new RunList(requests.list(name).stream().map(this::view).toList());
    }

    @GET
    @Path("/runs/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(operationId = "getRun", summary = "Show a run's status and progress")
    @APIResponse(responseCode = "200", description = "The run")
    public View get(@PathParam("name") String name, @PathParam("id") long id) {
        return view(requests.get(name, id));
    }

    @POST
    @Path("/runs/{id}/cancel")
    @RolesAllowed(Roles.PLANNER)
    @Operation(operationId = "cancelRun", summary = "Cancel a run that is queued or running")
    @APIResponse(responseCode = "200", description = "The run")
    public View cancel(@PathParam("name") String name, @PathParam("id") long id) {
        return view(requests.cancel(name, id));
    }

    private View view(Run run) {
        return Views.MAP.run(run, RunSummary.of(store, run).map(Summary::of).orElse(null));
    }
}
