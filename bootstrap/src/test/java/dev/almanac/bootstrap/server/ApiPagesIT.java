package dev.almanac.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.bootstrap.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ApiPagesIT {
    private static final Path DOCS = Path.of("..", "docs");

    @Test
    void theCommittedDescriptionIsThatOfTheBuild() {
        assertThat(DOCS.resolve("openapi.yaml"))
                .as("If the change is meant, run: cp bootstrap/target/openapi/openapi.yaml docs/")
                .hasSameTextualContentAs(Path.of("target", "openapi", "openapi.yaml"));
    }

    @Test
    void theNightlyCycleRunsAsItIsWritten() throws Exception {
        String commands = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(DOCS.resolve("api.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        String withKey = "curl() { command curl --noproxy '*' -H 'Authorization: Bearer " + SharedServer.keyOf("admin")
                + "' \"$@\"; }\n";

        Shell.run(Shell.PROJECT, "set -e\nALMANAC=" + SharedServer.SERVER.address() + "\n" + withKey + commands)
                .output();

        assertThat(SharedServer.admin("food").column("status", "/approved-orders"))
                .isNotEmpty()
                .containsOnly("acknowledged");
    }
}
