package dev.almanac.bootstrap.cli;

import dev.almanac.bootstrap.config.ServerConfig;
import dev.almanac.bootstrap.server.Server;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Serve a synthetic food distributor that is already planned. Nothing is kept.",
        footer = "  almanac demo")
final class DemoCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes any free one (default: 8080).")
    private String port = "8080";

    /** The environment is not read, since it may name a real database. */
    @Override
    public Integer call() {
        return Server.demo(new ServerConfig(null, Map.of(), Map.of("port", port, "store", "memory")));
    }
}
