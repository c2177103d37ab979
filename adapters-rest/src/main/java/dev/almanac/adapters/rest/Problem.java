package dev.almanac.adapters.rest;

import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;

/** An error, as RFC 9457 has it. */
public record Problem(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";
    public static final String SIGN_IN =
            "Send a valid API key or access token in the header Authorization, after the word Bearer.";

    static final String SEE_ROUTES = "/q/openapi describes all routes.";

    public static Problem of(Response.StatusType status, String detail) {
        return new Problem("about:blank", status.getReasonPhrase(), status.getStatusCode(), detail);
    }

    static Response response(Response.StatusType status, String detail) {
        return of(status, detail).toResponse();
    }

    Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }

    public void sendTo(RoutingContext request) {
        request.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.encode(this));
    }
}
