package dev.almanac.bootstrap.cli;

import dev.almanac.bootstrap.server.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Serve the REST API on this machine's loopback address.",
        footer = {
            "  almanac serve --port 8080",
            "  curl -H 'Content-Type: text/csv' --data-binary @sales.csv localhost:8080/api/v1/forecasts"
        })
final class ServeCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes any free one (default: 8080).")
    private int port = 8080;

    @Override
    public Integer call() {
        return Server.serve(port);
    }
}
