package dev.almanac.bootstrap.server;

import dev.almanac.adapters.rest.Roles;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** One server on H2 for all tests of routes, since a start is dear. It ends with the tests' process. */
final class SharedServer {
    static final Path FOLDER = Path.of("target", "server-" + UUID.randomUUID());
    static final IdentityProvider OIDC = new IdentityProvider();
    static final ServerProcess SERVER = ServerProcess.start(
            Map.of(
                    "ALMANAC_KEYS",
                            Roles.RISING.stream()
                                    .map(role -> "the-" + role + ":" + role + ":" + keyOf(role))
                                    .collect(Collectors.joining(",")),
                    "ALMANAC_OIDC_URL", OIDC.address(),
                    "ALMANAC_OIDC_AUDIENCE", "almanac",
                    "ALMANAC_INBOX", FOLDER.resolve("inbox").toString(),
                    "ALMANAC_INBOX_SECONDS", "1",
                    "ALMANAC_LIMITS_MEGABYTES", "1",
                    "ALMANAC_LIMITS_SERIES", "100",
                    "ALMANAC_LIMITS_REQUESTS", "2"),
            "serve",
            "--data",
            FOLDER.resolve("data").toString());

    private SharedServer() {}

    static String keyOf(String role) {
        return "secret-of-the-" + role;
    }

    static Client admin(String dataset) {
        return new Client(SERVER.address(), keyOf(Roles.ADMIN), dataset);
    }

    static RequestSpecification as(String role) {
        return SERVER.request().header("Authorization", "Bearer " + keyOf(role));
    }
}
