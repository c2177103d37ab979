package dev.almanac.bootstrap.security;

import dev.almanac.adapters.rest.Roles;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Gives the holder of a role the roles below it, so that a route only names the least that it needs. */
@Singleton
class RoleLadder implements SecurityIdentityAugmentor {
    static Set<String> including(Set<String> roles) {
        return Set.copyOf(Roles.RISING.subList(
                0, 1 + roles.stream().mapToInt(Roles.RISING::indexOf).max().orElse(-1)));
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        return Uni.createFrom()
                .item(
                        identity.isAnonymous()
                                ? identity
                                : QuarkusSecurityIdentity.builder(identity)
                                        .addRoles(including(identity.getRoles()))
                                        .build());
    }
}
