package dev.almanac.bootstrap.server;

import dev.almanac.domain.input.BadInputException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/** Serves on loopback until the process is told to stop. */
@Singleton
public class Server implements QuarkusApplication {
    private static final String HOST = "127.0.0.1";

    private final HttpServer http;

    Server(HttpServer http) {
        this.http = http;
    }

    /** Port 0 takes any free one. Returns the exit code. */
    public static int serve(int port) {
        requireFree(port);
        // Nobody signs in, so no setting in the environment may open the server to the network.
        System.setProperty("quarkus.http.host", HOST);
        System.setProperty("quarkus.http.port", Integer.toString(port));
        AtomicInteger exitCode = new AtomicInteger();
        Quarkus.run(Server.class, (code, failure) -> exitCode.set(code));
        return exitCode.get();
    }

    @Override
    public int run(String... arguments) {
        System.err.println("Almanac is listening on http://" + HOST + ":" + http.getPort());
        Quarkus.waitForExit();
        return 0;
    }

    private static void requireFree(int port) {
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        } catch (IOException | IllegalArgumentException unusable) {
            throw new BadInputException(
                    "Port " + port + " is taken or cannot be used.", "Give another --port, up to 65535.");
        }
    }
}
