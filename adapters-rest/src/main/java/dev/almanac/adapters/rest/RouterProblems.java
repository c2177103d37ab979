package dev.almanac.adapters.rest;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;

/** Requests that never reach a route get a problem detail too, in place of the router's page of HTML. */
@Singleton
class RouterProblems {
    void install(@Observes Router router, Routes routes) {
        for (Status status : List.of(Status.BAD_REQUEST, Status.NOT_FOUND, Status.METHOD_NOT_ALLOWED)) {
            router.errorHandler(status.getStatusCode(), request -> (status == Status.NOT_FOUND
                            ? routes.problemOf(request)
                            : Problem.of(status, Problem.SEE_ROUTES))
                    .sendTo(request));
        }
    }
}
