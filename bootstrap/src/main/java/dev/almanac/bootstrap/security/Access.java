package dev.almanac.bootstrap.security;

import dev.almanac.adapters.rest.Roles;
import dev.almanac.bootstrap.config.ServerConfig;
import dev.almanac.domain.input.BadInputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the server listens, and whom it lets in. */
public final class Access {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern KEY =
            Pattern.compile("([^:\\s]{1,64}):(" + String.join("|", Roles.RISING) + "):([!-~]{16,})");

    private final String host;
    private final List<Key> keys = new ArrayList<>();
    private final Map<String, String> oidc = new HashMap<>();

    /** The holder of a key. */
    record Caller(String name, String role) {}

    private record Key(Caller caller, String secret) {
        @Override
        public String toString() {
            return "The key of " + caller.name();
        }
    }

    /** Refuses settings that would open the server to the network without credentials */
    public Access(ServerConfig config) {
        host = config.find("host").orElse(LOOPBACK);
        config.find("keys")
                .ifPresent(list -> Stream.of(list.split(",")).map(String::strip).forEach(this::addKey));
        config.find("oidc.url").ifPresent(url -> {
            oidc.put("quarkus.oidc.auth-server-url", url);
            // Without it, a token for any other service of the same provider would do.
            oidc.put(
                    "quarkus.oidc.token.audience",
                    config.find("oidc.audience")
                            .orElseThrow(() -> new BadInputException(
                                    "The setting oidc.audience is missing.",
                                    "Give the audience that tokens for Almanac have.")));
            config.find("oidc.roles").ifPresent(claim -> oidc.put("quarkus.oidc.roles.role-claim-path", claim));
        });
        if (isOpen() && !address().isLoopbackAddress()) {
            throw new BadInputException(
                    "Almanac will not listen on " + BadInputException.printable(host) + " without credentials.",
                    "Give the setting keys or oidc.url, or leave host out.");
        }
    }

    public InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw new BadInputException(
                    BadInputException.quote(host) + " is not an address.",
                    "Give the setting host an address of this machine, or 0.0.0.0 for all.");
        }
    }

    public Map<String, String> quarkusSettings() {
        Map<String, String> settings = new HashMap<>(oidc);
        settings.put("quarkus.http.host", address().getHostAddress());
        settings.put("quarkus.oidc.tenant-enabled", Boolean.toString(takesTokens()));
        return settings;
    }

    /** Whether nobody needs to sign in. */
    boolean isOpen() {
        return keys.isEmpty() && !takesTokens();
    }

    boolean takesTokens() {
        return !oidc.isEmpty();
    }

    /** The time that it takes does not tell how much of a secret was right. */
    Optional<Caller> holderOf(String secret) {
        byte[] given = secret.getBytes(StandardCharsets.UTF_8);
        return keys.stream()
                .filter(key -> MessageDigest.isEqual(given, key.secret().getBytes(StandardCharsets.UTF_8)))
                .map(Key::caller)
                .findFirst();
    }

    private void addKey(String entry) {
        Matcher key = KEY.matcher(entry);
        if (!key.matches() || holderOf(key.group(3)).isPresent()) {
            throw new BadInputException(
                    "Entry " + (keys.size() + 1) + " of the setting keys cannot be used.",
                    "Write name:role:secret, with the role viewer, planner or admin, and a secret of its own of 16 characters or more.");
        }
        keys.add(new Key(new Caller(key.group(1), key.group(2)), key.group(3)));
    }
}
