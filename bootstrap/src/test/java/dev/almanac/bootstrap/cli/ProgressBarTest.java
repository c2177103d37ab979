package dev.almanac.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressBarTest {
    private final StringWriter screen = new StringWriter();

    @Test
    void everyLineHasTheSameWidth() {
        assertThat(ProgressBar.line("Forecasting", 450, 1000, Duration.ofSeconds(75)))
                .isEqualTo("Forecasting                  [#########           ]  45%  1:15");
        assertThat(ProgressBar.line("Reading \u001b[2J and a name that is far too long", 0, 0, Duration.ofSeconds(2)))
                .isEqualTo("Reading ?[2J and a name that                              0:02");
    }

    @Test
    @Timeout(60)
    void followsAFileAndIsWipedOutBeforeTheFirstResult() throws Exception {
        ByteArrayOutputStream results = new ByteArrayOutputStream();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(screen))) {
            bar.begin("Reading sales");
            bar.following(new ByteArrayInputStream(new byte[100]), 100).readNBytes(25);
            while (!screen.toString().contains("25%")) {
                Thread.sleep(20);
            }

            bar.givingWayTo(results).write('x');

            assertThat(screen.toString()).startsWith("\rReading sales").matches("(?s).*\r {62,}\r");
            assertThat(results.toByteArray()).containsExactly('x');
        }
    }
}
