package dev.almanac.bootstrap;

import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.bootstrap.cli.Screen;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * Ends the process, with one message, when any thread dies of a full heap. Others might wait for that thread for ever,
 * and a server that has ended is started again by whatever runs it.
 */
final class LastWords implements Thread.UncaughtExceptionHandler {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    // All is made ready ahead, since there may be no room later.
    private final OutputStream err = new FileOutputStream(FileDescriptor.err);
    private final Thread deadline = new Thread(LastWords::haltSoon, "deadline");
    private final byte[] message;

    LastWords(Screen screen) {
        String overProgressBar = screen == Screen.NOTHING ? "" : "\r";
        message = (overProgressBar + "almanac: " + OutOfMemory.ADVICE + System.lineSeparator())
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A second thread waits here until the process has ended. */
    @Override
    public synchronized void uncaughtException(Thread thread, Throwable failure) {
        if (!OutOfMemory.caused(failure)) {
            System.err.print("Exception in thread " + thread.getName() + " ");
            failure.printStackTrace();
            return;
        }
        try {
            err.write(message);
            deadline.start();
            System.exit(1);
        } catch (IOException | OutOfMemoryError noOrderlyEnd) {
            Runtime.getRuntime().halt(1);
        }
    }

    /** An orderly end removes half-written files, but may itself wait for the thread that died. */
    private static void haltSoon() {
        try {
            Thread.sleep(PATIENCE.toMillis());
        } catch (InterruptedException sooner) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(1);
    }
}
