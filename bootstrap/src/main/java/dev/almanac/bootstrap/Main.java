package dev.almanac.bootstrap;

import dev.almanac.bootstrap.cli.Cli;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Runs the command line. Only {@code serve} starts Quarkus, so that file commands start at once. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        // System.out would swallow a full disk or a closed pipe.
        System.exit(Cli.run(arguments, new FileOutputStream(FileDescriptor.out), System.err));
    }
}
