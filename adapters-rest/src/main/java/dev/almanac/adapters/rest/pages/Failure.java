package dev.almanac.adapters.rest.pages;

import dev.almanac.adapters.rest.RequestLimits;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.faults.Outage;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.input.BadInputException;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Why a request was not met, and what to do about it. */
record Failure(int status, String title, String message) {
    static final Failure CROSS_SITE = new Failure(
            403,
            "Not allowed",
            "This form did not come from one of Almanac's own pages. Open the page here, with JavaScript on, and try again.");

    private static final Logger LOG = Logger.getLogger(Failure.class);
    private static final Pattern OPTION = Pattern.compile("(?<=^| )--([a-z]+(?:-[a-z]+)*)");

    static Failure needing(String role) {
        return new Failure(
                403, "Not allowed", "This needs the role " + role + ". Ask whoever runs this server for it.");
    }

    static Failure of(int status, @Nullable Throwable cause, RequestLimits limits) {
        if (cause instanceof BadInputException refusal) {
            return new Failure(400, "That cannot be used", refusal.problem() + " " + inFormTerms(refusal.remedy()));
        }
        if (cause instanceof Refusal refusal) {
            String message = String.valueOf(refusal.getMessage());
            return switch (refusal.kind()) {
                case NOT_FOUND -> new Failure(404, "Not found", message);
                case CONFLICT -> new Failure(409, "Not possible as things stand", message);
                case TOO_LARGE -> new Failure(413, "Too large", message);
                case BUSY -> new Failure(429, "The server is busy", message);
            };
        }
        if (OutOfMemory.caused(cause)) {
            return new Failure(503, "Out of memory", OutOfMemory.ADVICE);
        }
        if (Outage.caused(cause)) {
            return new Failure(503, "No database", Outage.ADVICE);
        }
        if (status == 413) {
            return new Failure(
                    413,
                    "Too large",
                    "A file may have " + Notes.count(limits.bodyBytes() >> 20, "megabyte")
                            + " at most. Gzip it, or send it in parts.");
        }
        if (status == 400) {
            return new Failure(
                    400,
                    "That cannot be used",
                    "The request could not be read. Shorten what you typed, or reload the page.");
        }
        LOG.error("A page failed", cause);
        return new Failure(500, "Something went wrong", "Try again. If it stays, the server's log says why.");
    }

    /** Remedies name the command line's options; here {@code --date-order} is the field “date order”. */
    static String inFormTerms(String remedy) {
        return OPTION.matcher(remedy).replaceAll(option -> "“" + option.group(1).replace('-', ' ') + "”");
    }

    /** For a method's objection, whose hint in brackets is of no use on a page. */
    static String withoutOptions(String objection) {
        return objection.replaceAll(" \\(--[^)]*\\)", "");
    }

    /** A form stays as it was typed, so a script gets only the message to show beside it. */
    View viewFor(Visit visit) {
        return new View(visit.isFromScript() ? "parts/problem" : "failure", title)
                .withStatus(status)
                .with("failure", this);
    }
}
