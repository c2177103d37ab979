package dev.almanac.bootstrap.cli;

import dev.almanac.application.forecasting.Progress;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** One line that shows how far a long command has come, and is wiped out before anything else is shown. */
final class ProgressBar implements Progress, AutoCloseable {
    /** A command that is over by then shows none. */
    private static final Duration DELAY = Duration.ofSeconds(1);

    private static final Duration FRAME = Duration.ofMillis(200);
    private static final int STAGE_WIDTH = 28;
    private static final int BAR_WIDTH = 20;
    private static final String WIPE =
            "\r" + " ".repeat(line("", 0, 0, Duration.ofHours(10)).length()) + "\r";

    private final PrintWriter screen;
    private final long start = System.nanoTime();
    private volatile String stage = "";
    private volatile long done;
    private volatile long total;
    private boolean started;
    private boolean drawn;
    private boolean closed;

    ProgressBar(PrintWriter screen) {
        this.screen = screen;
    }

    @Override
    public synchronized void begin(String next) {
        stage = next;
        reach(0, 0);
        if (!started && !closed) {
            started = true;
            // On a thread of its own, the clock also goes on through work that cannot be measured.
            Thread painter = new Thread(this::paint, "progress");
            painter.setDaemon(true);
            painter.start();
        }
    }

    @Override
    public void reach(long nowDone, long of) {
        done = nowDone;
        total = of;
    }

    /** The same bytes, counted as they are read. The size is 0 for a pipe. */
    InputStream following(InputStream bytes, long size) {
        return new FilterInputStream(bytes) {
            private long read;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                read += Math.max(0, count);
                // A workbook is copied whole before its first row is read, so the last byte is not the end.
                reach(read, read < size ? size : 0);
                return count;
            }
        };
    }

    /** For results that go to the same terminal. Once they come, they show the progress themselves. */
    OutputStream givingWayTo(OutputStream results) {
        return new FilterOutputStream(results) {
            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                ProgressBar.this.close();
                out.write(bytes, offset, length);
            }
        };
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (drawn) {
            drawn = false;
            screen.append(WIPE).flush();
        }
    }

    /** Narrow and plain, since a line that wraps cannot be drawn over. */
    static String line(String stage, long done, long total, Duration elapsed) {
        String bar = "";
        if (total > 0) {
            double share = Math.min(1, (double) done / total);
            bar = String.format(
                    Locale.ROOT, "[%-" + BAR_WIDTH + "s] %3d%%", "#".repeat((int) (share * BAR_WIDTH)), (int)
                            (share * 100));
        }
        return String.format(
                Locale.ROOT,
                "%-" + STAGE_WIDTH + "." + STAGE_WIDTH + "s %" + (BAR_WIDTH + 7) + "s %2d:%02d",
                stage.replaceAll("[^ -~\\p{IsLatin}]", "?"),
                bar,
                elapsed.toMinutes(),
                elapsed.toSecondsPart());
    }

    private void paint() {
        try {
            Thread.sleep(DELAY.toMillis());
            while (draw()) {
                Thread.sleep(FRAME.toMillis());
            }
        } catch (InterruptedException | OutOfMemoryError cannotGoOn) {
            close();
        }
    }

    private synchronized boolean draw() {
        if (!closed) {
            drawn = true;
            screen.append('\r')
                    .append(line(stage, done, total, Duration.ofNanos(System.nanoTime() - start)))
                    .flush();
        }
        return !closed;
    }
}
