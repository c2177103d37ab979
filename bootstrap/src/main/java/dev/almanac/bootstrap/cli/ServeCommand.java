package dev.almanac.bootstrap.cli;

import dev.almanac.bootstrap.server.Server;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Keep data sets, replan them on a schedule, and serve the REST API.",
        footer = {"  almanac serve --port 8080 --data /var/lib/almanac", "  almanac serve --config almanac.properties"})
final class ServeCommand implements Callable<Integer> {
    private final Map<String, String> settings = new HashMap<>();

    @Mixin
    private StoreArguments store;

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes any free one (default: 8080).")
    void port(String port) {
        settings.put("port", port);
    }

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Any but loopback needs credentials (default: 127.0.0.1).")
    void host(String host) {
        settings.put("host", host);
    }

    @Override
    public Integer call() {
        return Server.serve(store.config(settings));
    }
}
