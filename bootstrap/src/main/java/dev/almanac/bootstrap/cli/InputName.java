package dev.almanac.bootstrap.cli;

import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.domain.input.BadInputException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An input as the command line names it: a file, {@code book.xlsx#Stock} for one of its sheets, or {@code -}. */
record InputName(Path file, @Nullable String sheet) {
    /** A file whose name really holds a {@code #} is that file. */
    static InputName of(Path typed) {
        String text = typed.toString();
        int mark = text.lastIndexOf('#');
        return mark > 0 && !Files.exists(typed) && Files.isRegularFile(Path.of(text.substring(0, mark)))
                ? new InputName(Path.of(text.substring(0, mark)), text.substring(mark + 1))
                : new InputName(typed, null);
    }

    boolean isStandardInput() {
        return file.toString().equals("-");
    }

    InputStream open() {
        return isStandardInput() ? System.in : InputFile.open(file);
    }

    /** The file's name without folder or extension. */
    String stem() {
        return isStandardInput()
                ? "input"
                : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
    }

    /** What messages call it. */
    @Override
    public String toString() {
        return isStandardInput()
                ? "standard input"
                : InputFile.nameOf(file) + (sheet == null ? "" : "#" + BadInputException.printable(sheet));
    }
}
