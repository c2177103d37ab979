package dev.almanac.adapters.rest;

import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.regex.Pattern;

/** An error, as RFC 9457 has it. */
public record Problem(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    private static final Pattern OPTION = Pattern.compile("(?<=^| )--([a-z]+(?:-[a-z]+)*)");
    private static final Pattern NEXT_WORD = Pattern.compile("-([a-z])");

    static Response response(Response.StatusType status, String detail) {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .entity(new Problem("about:blank", status.getReasonPhrase(), status.getStatusCode(), detail))
                .build();
    }

    /** Remedies name the command line's options; here {@code --week-start} is the parameter {@code weekStart}. */
    static String inQueryTerms(String remedy) {
        return OPTION.matcher(remedy)
                .replaceAll(option -> NEXT_WORD.matcher(option.group(1)).replaceAll(letter -> letter.group(1)
                        .toUpperCase(Locale.ROOT)));
    }
}
