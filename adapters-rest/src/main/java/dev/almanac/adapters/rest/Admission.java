package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Refusal;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Turns a request away before any work is done on it. */
@Singleton
public class Admission {
    private final RequestLimits limits;
    private final Semaphore heavy;

    Admission(RequestLimits limits) {
        this.limits = limits;
        this.heavy = new Semaphore(limits.heavyRequests());
    }

    @ServerRequestFilter
    void admit(ResourceInfo route, UriInfo uri, RoutingContext request) {
        // A misspelt parameter would otherwise pass for its default. On a list, it is refused as a filter.
        if (!List.of(route.getResourceMethod().getParameterTypes()).contains(FilterQuery.class)) {
            QueryValue.refuseOthers(uri.getQueryParameters().keySet(), route.getResourceMethod());
        }
        String length = request.request().getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > limits.bodyBytes()) {
            throw LimitedBody.tooLarge(limits.bodyBytes());
        }
        if (route.getResourceMethod().isAnnotationPresent(Heavy.class)) {
            admitHeavy(request);
        }
    }

    /** Takes one of the places for uploads and analyses until the request ends. */
    public void admitHeavy(RoutingContext request) {
        if (!heavy.tryAcquire()) {
            throw new Refusal(
                    Refusal.Kind.BUSY,
                    "The server is at its limit of " + limits.heavyRequests() + " uploads and analyses at a time.",
                    "Try again shortly.");
        }
        request.addEndHandler(ended -> heavy.release());
    }
}
