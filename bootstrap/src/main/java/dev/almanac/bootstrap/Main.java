package dev.almanac.bootstrap;

import dev.almanac.bootstrap.cli.Cli;
import dev.almanac.bootstrap.cli.Screen;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Runs the command line. Only {@code serve} starts Quarkus, so that file commands start at once. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        Screen screen = Screen.ofThisProcess();
        LastWords lastWords = new LastWords(screen);
        Thread.setDefaultUncaughtExceptionHandler(lastWords);
        try {
            // System.out would swallow a full disk or a closed pipe.
            System.exit(Cli.run(arguments, new FileOutputStream(FileDescriptor.out), System.err, screen));
        } catch (RuntimeException | Error failure) {
            // Quarkus closes its class loader before the handler would be called.
            lastWords.uncaughtException(Thread.currentThread(), failure);
            System.exit(1);
        }
    }
}
