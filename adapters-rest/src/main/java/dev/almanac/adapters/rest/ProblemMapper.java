package dev.almanac.adapters.rest;

import dev.almanac.domain.input.BadInputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import org.jboss.logging.Logger;

/** Answers every failure with a problem detail. */
@Provider
public class ProblemMapper implements ExceptionMapper<Throwable> {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

    @Override
    public Response toResponse(Throwable failure) {
        if (failure instanceof BadInputException refusal) {
            return Problem.response(
                    Response.Status.BAD_REQUEST, refusal.problem() + " " + Problem.inQueryTerms(refusal.remedy()));
        }
        if (failure instanceof WebApplicationException http) {
            Response.StatusType status = http.getResponse().getStatusInfo();
            return Problem.response(
                    status,
                    switch (status.getStatusCode()) {
                        case 406 -> "Accept application/json or text/csv.";
                        case 415 -> "Send the body with a Content-Type of text/csv or application/json.";
                        default -> Problem.SEE_ROUTES;
                    });
        }
        LOG.error("A request failed", failure);
        return Problem.response(
                Response.Status.INTERNAL_SERVER_ERROR, "The request failed; the server's log says why.");
    }
}
