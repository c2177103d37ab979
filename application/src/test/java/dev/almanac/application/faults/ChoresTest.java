package dev.almanac.application.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ChoresTest {
    @Test
    void theEndOfARepeatedChoreReachesTheHandler() throws Exception {
        CompletableFuture<Throwable> heard = new CompletableFuture<>();
        Chores chores = new Chores(1);
        chores.setThreadFactory(work -> {
            Thread thread = new Thread(work);
            thread.setUncaughtExceptionHandler((dying, failure) -> heard.complete(failure));
            return thread;
        });

        var unused = chores.scheduleWithFixedDelay(
                () -> {
                    throw new OutOfMemoryError();
                },
                0,
                1,
                TimeUnit.SECONDS);

        assertThat(heard.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(OutOfMemoryError.class);
        chores.shutdown();
    }
}
