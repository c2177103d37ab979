package dev.almanac.bootstrap.security;

import dev.almanac.adapters.rest.Problem;
import dev.almanac.adapters.rest.Roles;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows callers by their API keys. A bearer token that is no key is left to OIDC, if that is set up. */
@Singleton
class KeyAuthentication implements HttpAuthenticationMechanism {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");
    private static final Access.Caller ON_THIS_MACHINE = new Access.Caller("local", Roles.ADMIN);

    private final Access access;

    KeyAuthentication(Access access) {
        this.access = access;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        Matcher bearer =
                BEARER.matcher(Objects.requireNonNullElse(request.request().getHeader("Authorization"), ""));
        Optional<Access.Caller> caller = access.isOpen()
                ? Optional.of(ON_THIS_MACHINE)
                : bearer.matches() ? access.holderOf(bearer.group(1)) : Optional.empty();
        return Uni.createFrom().optional(caller.map(known -> QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(known.name()))
                .addRoles(RoleLadder.including(Set.of(known.role())))
                .build()));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom()
                .item(new ChallengeData(Status.UNAUTHORIZED.getStatusCode(), "WWW-Authenticate", "Bearer"));
    }

    /** For the paths outside the API, such as the metrics. */
    @Override
    public Uni<Boolean> sendChallenge(RoutingContext request) {
        request.response().putHeader("WWW-Authenticate", "Bearer");
        Problem.of(Status.UNAUTHORIZED, Problem.SIGN_IN).sendTo(request);
        return Uni.createFrom().item(true);
    }

    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }
}
