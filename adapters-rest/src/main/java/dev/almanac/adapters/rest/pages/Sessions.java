package dev.almanac.adapters.rest.pages;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Keeps a browser signed in. Its cookie holds the key or token, which is checked at each request as the API checks it,
 * so a server keeps no sessions and a withdrawn key stops working at once. The API itself never takes the cookie.
 */
@Singleton
class Sessions {
    private static final String COOKIE = "almanac";
    private static final String AUTHORIZATION = "Authorization";
    private static final Pattern SECRET = Pattern.compile("[!-~]+");

    private final HttpAuthenticator authenticator;

    Sessions(HttpAuthenticator authenticator) {
        this.authenticator = authenticator;
    }

    /** The header goes first, for a proxy that signs people in. */
    Optional<Visit.User> userOf(RoutingContext request) {
        Cookie cookie = request.request().getCookie(COOKIE);
        return cookie == null || request.request().headers().contains(AUTHORIZATION)
                ? authenticate(request, false)
                : holderOf(decoded(cookie.getValue()), request).or(() -> authenticate(request, false));
    }

    /** Tells whether anybody holds the secret. */
    boolean signIn(RoutingContext request, String secret) {
        boolean known = holderOf(secret, request).isPresent();
        if (known) {
            request.response()
                    .addCookie(cookie(
                            request,
                            Base64.getUrlEncoder()
                                    .withoutPadding()
                                    .encodeToString(secret.getBytes(StandardCharsets.US_ASCII))));
        }
        return known;
    }

    void signOut(RoutingContext request) {
        request.response().addCookie(cookie(request, "").setMaxAge(0));
    }

    private Optional<Visit.User> holderOf(String secret, RoutingContext request) {
        if (!SECRET.matcher(secret).matches()) {
            return Optional.empty();
        }
        request.request().headers().set(AUTHORIZATION, "Bearer " + secret);
        return authenticate(request, true);
    }

    private Optional<Visit.User> authenticate(RoutingContext request, boolean byCookie) {
        try {
            return Optional.ofNullable(
                            authenticator.attemptAuthentication(request).await().indefinitely())
                    .filter(identity -> !identity.isAnonymous())
                    .map(identity -> new Visit.User(identity.getPrincipal().getName(), identity.getRoles(), byCookie));
        } catch (AuthenticationFailedException unknownOrExpired) {
            return Optional.empty();
        }
    }

    /** Behind a proxy, only the browser's {@code Origin} tells that it speaks HTTPS. */
    private static Cookie cookie(RoutingContext request, String value) {
        return Cookie.cookie(COOKIE, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(String.valueOf(request.request().getHeader("Origin")).startsWith("https:"));
    }

    private static String decoded(String value) {
        try {
            return new String(Base64.getUrlDecoder().decode(value), StandardCharsets.US_ASCII);
        } catch (IllegalArgumentException notOurs) {
            return "";
        }
    }
}
