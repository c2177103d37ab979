package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.faults.Outage;
import dev.almanac.domain.input.BadInputException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with a problem detail. */
class ProblemMapper {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);
    private static final int SECONDS_TO_RETRY = 10;

    private final Routes routes;

    ProblemMapper(Routes routes) {
        this.routes = routes;
    }

    @ServerExceptionMapper
    Response badInput(BadInputException refusal) {
        return Problem.response(Response.Status.BAD_REQUEST, OptionNames.respelt(String.valueOf(refusal.getMessage())));
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        String detail = OptionNames.respelt(String.valueOf(refusal.getMessage()));
        return switch (refusal.kind()) {
            case NOT_FOUND -> Problem.response(Response.Status.NOT_FOUND, detail);
            case CONFLICT -> Problem.response(Response.Status.CONFLICT, detail);
            case TOO_LARGE -> Problem.response(Response.Status.REQUEST_ENTITY_TOO_LARGE, detail);
            case BUSY -> toRetry(Response.Status.TOO_MANY_REQUESTS, detail);
        };
    }

    @ServerExceptionMapper(
            value = {UnauthorizedException.class, AuthenticationFailedException.class},
            priority = Priorities.AUTHENTICATION)
    Response unknownCaller() {
        return Response.fromResponse(Problem.response(Response.Status.UNAUTHORIZED, Problem.SIGN_IN))
                .header("WWW-Authenticate", "Bearer")
                .build();
    }

    @ServerExceptionMapper(value = ForbiddenException.class, priority = Priorities.AUTHENTICATION)
    Response forbidden() {
        return Problem.response(
                Response.Status.FORBIDDEN,
                "Your role does not allow this. Viewers read, planners also send, run and decide, and admins also set up data sets.");
    }

    @ServerExceptionMapper
    Response notRouted(WebApplicationException http, RoutingContext request) {
        if (http instanceof NotFoundException || http instanceof NotAllowedException) {
            return routes.problemOf(request).toResponse();
        }
        Response.StatusType status = http.getResponse().getStatusInfo();
        return Problem.response(
                status,
                switch (status.getStatusCode()) {
                    case 406 -> "Accept application/json, or text/csv for a list.";
                    case 415 ->
                        "Send the body with a Content-Type of application/json, of text/csv for a table, or of application/octet-stream for a table in any other format.";
                    default -> Problem.SEE_ROUTES;
                });
    }

    @ServerExceptionMapper
    Response unexpected(Throwable failure) {
        if (OutOfMemory.caused(failure)) {
            return Problem.response(Response.Status.SERVICE_UNAVAILABLE, OutOfMemory.ADVICE);
        }
        if (Outage.caused(failure)) {
            return toRetry(Response.Status.SERVICE_UNAVAILABLE, Outage.ADVICE);
        }
        LOG.error("A request failed", failure);
        return Problem.response(
                Response.Status.INTERNAL_SERVER_ERROR, "The request failed; the server's log says why.");
    }

    private static Response toRetry(Response.Status status, String detail) {
        return Response.fromResponse(Problem.response(status, detail))
                .header("Retry-After", SECONDS_TO_RETRY)
                .build();
    }
}
