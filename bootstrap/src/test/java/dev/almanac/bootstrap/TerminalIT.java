package dev.almanac.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands on a real terminal, which util-linux's {@code script} provides. */
class TerminalIT {
    /** Holds the sales back until a bar is seen, or else for so many tenths of a second. */
    private static final String SLOW_SALES =
            "(for try in $(seq $TENTHS); do grep -qs Reading screen && break; sleep 0.1; done; cat \"$PROJECT/docs/examples/sales.csv\")";

    @TempDir
    Path folder;

    @BeforeEach
    void needsScript() throws Exception {
        assumeTrue(Shell.run(folder, "script --version").out().contains("util-linux"));
    }

    @Test
    void aLongCommandShowsABarAndWipesItOut() throws Exception {
        assertThat(screenOf(600, ">forecast.csv"))
                .containsPattern("\rReading input +\\d+:\\d\\d.*(?s).*\r +\rstandard input: 255 rows");
        assertThat(folder.resolve("forecast.csv"))
                .content()
                .startsWith("item,location,date")
                .doesNotContain("\r");
    }

    @Test
    void thereIsNoneInAPipe() throws Exception {
        assertThat(screenOf(25, "| cat")).contains("standard input: 255 rows").doesNotContain("Reading");
    }

    private String screenOf(int tenthsOfASecond, String output) throws Exception {
        Files.writeString(
                folder.resolve("command.sh"),
                "TENTHS=" + tenthsOfASecond + "; " + SLOW_SALES + " | \"$PROJECT/almanac\" forecast - --method naive "
                        + output);
        Shell.run(folder, "TERM=xterm script --quiet --flush --return --command 'bash command.sh' screen")
                .output();
        return Files.readString(folder.resolve("screen"));
    }
}
