package dev.almanac.adapters.rest.pages;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.SeriesKey;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One request for a page, and who sent it. Values are those of the query and the form together. */
record Visit(RoutingContext request, User user) {

    /** Whoever has signed in here can also sign out. */
    record User(String name, Set<String> roles, boolean signedIn) {
        static final User NOBODY = new User("", Set.of(), false);

        public boolean may(String role) {
            return roles.contains(role);
        }
    }

    /** Empty outside a data set. */
    String dataset() {
        return Objects.requireNonNullElse(request.pathParam("dataset"), "");
    }

    Link here() {
        return new Link(request.normalizedPath(), request.queryParams().entries());
    }

    /** A page of the same data set. */
    Link page(String name) {
        return Link.to(dataset(), name);
    }

    /** The series that the request is about. */
    SeriesKey key() {
        return new SeriesKey(all(Link.KEY));
    }

    List<String> all(String name) {
        return request.request().params().getAll(name);
    }

    boolean has(String name) {
        return !all(name).isEmpty();
    }

    /** The last value that is not empty, exactly as it was sent; else empty. */
    String exact(String name) {
        return all(name).stream().filter(value -> !value.isEmpty()).reduce("", (earlier, later) -> later);
    }

    String text(String name) {
        return exact(name).strip();
    }

    /** Nothing if the field is empty. A refusal names the field. */
    <T> Optional<T> read(String name, Function<String, T> reader) {
        try {
            return Optional.of(text(name)).filter(text -> !text.isEmpty()).map(reader);
        } catch (BadInputException refusal) {
            throw refusal.at("Field " + name);
        }
    }

    <T> T require(String name, Function<String, T> reader) {
        return read(name, reader)
                .orElseThrow(() -> new BadInputException("Field " + name + " is empty.", "Fill it in."));
    }

    String header(String name) {
        return Objects.requireNonNullElse(request.request().getHeader(name), "");
    }

    /** Whether htmx sent it, which then puts the answer into the page that is open. */
    boolean isFromScript() {
        return !header("HX-Request").isEmpty();
    }

    static int whole(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new BadInputException(BadInputException.quote(text) + " is not a whole number.", "Give digits only.");
        }
        return Integer.parseInt(text);
    }
}
