package dev.almanac.adapters.rest;

import dev.almanac.domain.input.BadInputException;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The filters of a list: any parameter that the route does not have names a key column or a grouping. */
public class FilterQuery {
    @QueryParam("where")
    @Parameter(
            description =
                    "column=value, for a key column or grouping; may be repeated. item=A17 is short for where=item=A17")
    List<String> where = List.of();

    @Context
    @Nullable
    UriInfo uri;

    @Context
    @Nullable
    ResourceInfo route;

    Map<String, String> values() {
        List<String> own = QueryValue.namesOf(Objects.requireNonNull(route).getResourceMethod());
        List<String> pairs = new ArrayList<>(where);
        Objects.requireNonNull(uri).getQueryParameters().forEach((name, values) -> {
            if (!own.contains(name)) {
                values.forEach(value -> pairs.add(name + "=" + value));
            }
        });
        Map<String, String> filters = new HashMap<>();
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[1].isEmpty() || filters.put(sides[0], sides[1]) != null) {
                throw new BadInputException(
                        "The filter " + BadInputException.quote(pair) + " cannot be used.",
                        "Give each column once, with one value.");
            }
        }
        return filters;
    }
}
