package dev.almanac.adapters.files.disk;

import dev.almanac.domain.input.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a file that a user named. */
public final class InputFile {
    private InputFile() {}

    /** Refuses a path that is no readable file. */
    public static InputStream open(Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInputException("this is a folder.", "Name a file in it.").at(nameOf(path));
        }
        try {
            // Unlike Files.newInputStream, this also reads from a pipe.
            return new FileInputStream(path.toFile());
        } catch (IOException failure) {
            throw (Files.exists(path)
                            ? new BadInputException("the file cannot be read.", "Check its permissions.")
                            : new BadInputException(
                                    "there is no such file.", "Check the name, and the folder that you are in."))
                    .at(nameOf(path));
        }
    }

    /** What messages call the file. */
    public static String nameOf(Path path) {
        return BadInputException.printable(path.toString());
    }
}
