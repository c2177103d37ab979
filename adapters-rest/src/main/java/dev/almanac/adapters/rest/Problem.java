package dev.almanac.adapters.rest;

import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.regex.Pattern;

/** An error, as RFC 9457 has it. */
public record Problem(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";
    public static final String SIGN_IN =
            "Send a valid API key or access token in the header Authorization, after the word Bearer.";

    static final String SEE_ROUTES = "The routes and their methods are described at /q/openapi.";

    private static final Pattern OPTION = Pattern.compile("(?<=^| )--([a-z]+(?:-[a-z]+)*)");
    private static final Pattern NEXT_WORD = Pattern.compile("-([a-z])");

    public static Problem of(Response.StatusType status, String detail) {
        return new Problem("about:blank", status.getReasonPhrase(), status.getStatusCode(), detail);
    }

    static Response response(Response.StatusType status, String detail) {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .entity(of(status, detail))
                .build();
    }

    public void sendTo(RoutingContext request) {
        request.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.encode(this));
    }

    /** Remedies name the command line's options; here {@code --week-start} is the parameter {@code weekStart}. */
    static String inQueryTerms(String remedy) {
        return OPTION.matcher(remedy)
                .replaceAll(option -> NEXT_WORD.matcher(option.group(1)).replaceAll(letter -> letter.group(1)
                        .toUpperCase(Locale.ROOT)));
    }
}
