package dev.almanac.bootstrap.security;

import dev.almanac.adapters.rest.Problem;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;
import java.util.regex.Pattern;

/**
 * Guards a server without credentials from the browser on its own machine. A page from elsewhere can send requests to
 * loopback, and can point its own name there; the first shows in {@code Origin}, and the second in {@code Host}.
 */
@Singleton
class LocalOnly {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

    void install(@Observes Router router, Access access) {
        if (access.isOpen()) {
            router.route().order(Integer.MIN_VALUE).handler(request -> {
                if (isLocal(request)) {
                    request.next();
                } else {
                    Problem.of(
                                    Status.FORBIDDEN,
                                    "The header Host or Origin names another site. Without credentials, Almanac only answers to localhost.")
                            .sendTo(request);
                }
            });
        }
    }

    private static boolean isLocal(RoutingContext request) {
        HostAndPort host = request.request().authority();
        String origin = request.request().getHeader("Origin");
        return host != null
                && LOOPBACK.matcher(host.host()).matches()
                && (origin == null
                        || origin.equalsIgnoreCase(
                                "http://" + host.host() + (host.port() < 0 ? "" : ":" + host.port())));
    }
}
