package dev.almanac.bootstrap.server;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Enough of an OIDC provider, on loopback: it publishes a key and signs tokens with it. */
final class IdentityProvider {
    private final KeyPair keys;
    private final String address;

    IdentityProvider() {
        try {
            keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
            HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            address = "http://127.0.0.1:" + http.getAddress().getPort();
            String discovery = "{\"issuer\": \"%s\", \"jwks_uri\": \"%s/keys\", \"token_endpoint\": \"%s/token\"}"
                    .formatted(address, address, address);
            String keySet =
                    "{\"keys\": [{\"kty\": \"RSA\", \"kid\": \"1\", \"use\": \"sig\", \"e\": \"AQAB\", \"n\": \"%s\"}]}"
                            .formatted(encoded(((RSAPublicKey) keys.getPublic())
                                    .getModulus()
                                    .toByteArray()));
            http.createContext("/", request -> {
                byte[] body = (request.getRequestURI().getPath().equals("/keys") ? keySet : discovery)
                        .getBytes(StandardCharsets.UTF_8);
                request.getResponseHeaders().add("Content-Type", "application/json");
                request.sendResponseHeaders(200, body.length);
                request.getResponseBody().write(body);
                request.close();
            });
            http.start();
        } catch (IOException | GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }

    String address() {
        return address;
    }

    String token(String user, String role, String audience, Duration validFor) throws GeneralSecurityException {
        long now = Instant.now().getEpochSecond();
        String claims =
                "{\"iss\": \"%s\", \"sub\": \"1\", \"preferred_username\": \"%s\", \"groups\": [\"%s\"], \"aud\": \"%s\", \"iat\": %d, \"exp\": %d}"
                        .formatted(address, user, role, audience, now - 7200, now + validFor.toSeconds());
        String signed = Stream.of("{\"alg\": \"RS256\", \"kid\": \"1\"}", claims)
                .map(part -> encoded(part.getBytes(StandardCharsets.UTF_8)))
                .collect(Collectors.joining("."));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(signed.getBytes(StandardCharsets.UTF_8));
        return signed + "." + encoded(signature.sign());
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
