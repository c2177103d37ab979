package dev.almanac.bootstrap.server;

import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.application.archive.Archives;
import dev.almanac.bootstrap.config.ServerConfig;
import dev.almanac.bootstrap.demo.Demo;
import dev.almanac.bootstrap.security.Access;
import dev.almanac.domain.input.BadInputException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.inject.Instance;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What the commands that need the store can do. Each returns the exit code. */
public final class Server {
    private static final int HIGHEST_PORT = 65_535;

    private Server() {}

    /** Serves until the process is told to stop. */
    public static int serve(ServerConfig config) {
        return serve(config, beans -> "");
    }

    /** Serves a synthetic data set that is already planned. */
    public static int demo(ServerConfig config) {
        return serve(config, beans -> beans.select(Demo.class).get().fill());
    }

    /** Opens the store without serving or running anything. */
    public static int withArchives(ServerConfig config, Consumer<Archives> work) {
        if (config.find("store").equals(Optional.of(Storage.MEMORY))) {
            throw new BadInputException(
                    "A store in memory lasts only as long as its server.",
                    "Choose another store, or use GET /api/v1/archive.");
        }
        Access nobody = new Access(new ServerConfig(null, Map.of(), Map.of()));
        return Launch.run(
                config,
                nobody,
                Map.of("quarkus.http.host-enabled", "false"),
                beans -> work.accept(beans.select(Archives.class).get()));
    }

    /** @param setUp gives a path that is worth a first look, or none */
    private static int serve(ServerConfig config, Function<Instance<Object>, String> setUp) {
        Access access = new Access(config);
        InetAddress address = access.address();
        int port = config.whole("port", 0, HIGHEST_PORT, 8080);
        Duration stillness = Duration.ofSeconds(config.whole("inbox.seconds", 1, 86_400, 30));
        Optional<Path> inbox = config.find("inbox").map(Path::of).map(Server::createFolder);
        requireFree(address, port);
        return Launch.run(config, access, Map.of("quarkus.http.port", Integer.toString(port)), beans -> {
            String firstLook = setUp.apply(beans);
            beans.select(Background.class).get().start(inbox, stillness);
            String host = address.getHostAddress();
            String url = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                    + beans.select(HttpServer.class).get().getPort();
            System.err.println("Almanac is listening on " + url);
            if (!firstLook.isEmpty()) {
                System.err.println("Open " + url + firstLook + " in a browser.");
            }
            Quarkus.waitForExit();
        });
    }

    private static Path createFolder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException unusable) {
            throw new BadInputException(
                            "no folder can be made there.", "Give the setting inbox a folder that you may write to.")
                    .at(InputFile.nameOf(folder));
        }
    }

    private static void requireFree(InetAddress address, int port) {
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException unusable) {
            throw new BadInputException(
                    "Port " + port + " of " + address.getHostAddress() + " is taken or cannot be used.",
                    "Give another --port or --host.");
        }
    }
}
