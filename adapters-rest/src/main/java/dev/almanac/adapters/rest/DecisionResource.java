package dev.almanac.adapters.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.decisions.Choice;
import dev.almanac.application.decisions.DecisionLog;
import dev.almanac.application.decisions.OrderDesk;
import dev.almanac.application.decisions.Review;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.domain.input.Spelling;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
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
@Tag(name = "Decisions")
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(responseCode = "default", ref = Api.PROBLEM)
public class DecisionResource {
    private static final String VERDICT = "/{verdict: approve|change|reject}";
    private static final String STEP = "/{step: acknowledge|cancel}";

    private final Catalog catalog;
    private final Exchange exchange;

    @Schema(name = "Choice")
    public record Request(
            @Schema(description = "Of the proposal, as it was seen") @Nullable
            Integer version,

            @Schema(description = "In place of the one that it has") @Nullable
            BigDecimal quantity,

            @Nullable String comment) {}

    /** A proposal or an order as it now stands. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Decided(String proposalId, @Nullable Integer version, String status, BigDecimal quantity) {}

    public record DecidedList(List<Decided> items) {}

    DecisionResource(Catalog catalog, Exchange exchange) {
        this.catalog = catalog;
        this.exchange = exchange;
    }

    @POST
    @Path("/proposals/{id}" + VERDICT)
    @RolesAllowed(Roles.PLANNER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "decideProposal", summary = "Approve, change or reject a proposal")
    @RequestBody(
            content =
                    @Content(
                            schema = @Schema(implementation = Request.class),
                            example = "{\"version\": 1, \"quantity\": 48, \"comment\": \"Full pallet\"}"))
    @APIResponse(responseCode = "200", description = "The proposal")
    public Decided decideOne(
            @PathParam("name") String name,
            @PathParam("id") String id,
            @PathParam("verdict") String verdict,
            InputStream body) {
        return decide(name, verdict, choice(id, body)).get(0);
    }

    @POST
    @Path("/proposals" + VERDICT)
    @RolesAllowed(Roles.PLANNER)
    @Consumes({Api.CSV, MediaType.APPLICATION_JSON})
    @Operation(
            operationId = "decideProposals",
            summary = "Approve, change or reject up to 10,000 proposals, all of them or none")
    @RequestBody(
            description =
                    "Rows with proposal_id and version, and any of order_quantity and comment. The list of proposals is such a table.",
            content = {
                @Content(
                        mediaType = Api.CSV,
                        schema = @Schema(type = SchemaType.STRING),
                        example = "proposal_id,version\n12-1-7,1\n"),
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(type = SchemaType.ARRAY, implementation = Object.class),
                        example = "[{\"proposal_id\": \"12-1-7\", \"version\": 1}]")
            })
    @APIResponse(responseCode = "200", description = "The proposals")
    public DecidedList decideMany(
            @PathParam("name") String name, @PathParam("verdict") String verdict, InputStream body) {
        return new DecidedList(decide(name, verdict, exchange.read(body, ReadOptions.DEFAULTS, Choice::read)));
    }

    @GET
    @Path("/approved-orders")
    @RolesAllowed(Roles.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            operationId = "listApprovedOrders",
            summary =
                    "List approved orders, oldest first: key columns, cursor, proposal_id, status, supplier, quantity, and more")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response orders(
            @PathParam("name") String name,
            @QueryParam("after")
                    @Parameter(
                            description = "The cursor of the last order that was read",
                            schema = @Schema(type = SchemaType.INTEGER, defaultValue = "0"))
                    @Nullable
                    String after,
            @QueryParam("status")
                    @Parameter(
                            description = "By default all but cancelled",
                            schema = @Schema(enumeration = {"approved", "acknowledged", "recorded", "cancelled"}))
                    @Nullable
                    String status,
            @BeanParam PageQuery page) {
        return exchange.answer(
                new OrderDesk(catalog)
                        .after(
                                name,
                                QueryValue.whole("after", after, 0, Integer.MAX_VALUE)
                                        .orElse(0),
                                QueryValue.constant("status", status, OrderDesk.Status.class)
                                        .orElse(null)),
                page);
    }

    @POST
    @Path("/approved-orders/{id}" + STEP)
    @RolesAllowed(Roles.PLANNER)
    @Operation(operationId = "settleOrder", summary = "Acknowledge or cancel an approved order, by its proposal_id")
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Request.class),
                            example = "{\"comment\": \"PO-4711\"}"))
    @APIResponse(responseCode = "200", description = "The order")
    public Decided settleOne(
            @PathParam("name") String name,
            @PathParam("id") String id,
            @PathParam("step") String step,
            InputStream body) {
        return settle(name, step, choice(id, body)).get(0);
    }

    @POST
    @Path("/approved-orders" + STEP)
    @RolesAllowed(Roles.PLANNER)
    @Consumes({Api.CSV, MediaType.APPLICATION_JSON})
    @Operation(
            operationId = "settleOrders",
            summary = "Acknowledge or cancel up to 10,000 approved orders, all of them or none")
    @RequestBody(
            description = "Rows with proposal_id, and perhaps comment. The list of approved orders is such a table.",
            content = {
                @Content(
                        mediaType = Api.CSV,
                        schema = @Schema(type = SchemaType.STRING),
                        example = "proposal_id,comment\n12-1-7,PO-4711\n"),
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(type = SchemaType.ARRAY, implementation = Object.class))
            })
    @APIResponse(responseCode = "200", description = "The orders")
    public DecidedList settleMany(@PathParam("name") String name, @PathParam("step") String step, InputStream body) {
        return new DecidedList(settle(name, step, exchange.read(body, ReadOptions.DEFAULTS, Choice::read)));
    }

    @GET
    @Path("/decisions")
    @RolesAllowed(Roles.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(operationId = "listDecisions", summary = "List who decided what and when, oldest first")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response decisions(
            @PathParam("name") String name, @BeanParam FilterQuery filter, @BeanParam PageQuery page) {
        return exchange.answer(new DecisionLog(catalog).list(name, filter.values()), page);
    }

    private List<Decided> decide(String name, String verdict, List<Choice> choices) {
        return new Review(catalog)
                        .decide(
                                name,
                                Spelling.constantFor(verdict, Review.Verdict.class, "a verdict"),
                                choices,
                                exchange.user())
                        .stream()
                        .map(Views.MAP::proposal)
                        .toList();
    }

    private List<Decided> settle(String name, String step, List<Choice> choices) {
        OrderDesk desk = new OrderDesk(catalog);
        return (step.equals("cancel")
                        ? desk.cancel(name, choices, exchange.user())
                        : desk.acknowledge(name, choices, exchange.user()))
                .stream().map(Views.MAP::order).toList();
    }

    private static List<Choice> choice(String id, InputStream body) {
        Request request = JsonBody.read(body, Request.class);
        return List.of(new Choice(id, request.version(), request.quantity(), request.comment()));
    }
}
