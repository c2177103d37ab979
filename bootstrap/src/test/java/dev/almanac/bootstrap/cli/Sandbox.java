package dev.almanac.bootstrap.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs commands in this process, on files in a folder of their own.
 *
 * <pre>
 * sandbox.write("sales.csv", SALES_HEADER, sales("A", START, 1, 7, 7, 7));
 * List&lt;String&gt; forecasts = sandbox.run("forecast sales.csv --horizon 2").column("forecast");
 * </pre>
 */
public record Sandbox(Path folder) {
    public static final String SALES_HEADER = "item,date,quantity\n";

    private static final Pattern FILE_NAME = Pattern.compile("[\\w./-]+\\.[a-z]+");

    /** Rows of one item under {@link #SALES_HEADER}, so many days apart. NaN is an empty quantity. */
    public static String sales(String item, LocalDate first, int daysApart, double... quantities) {
        return IntStream.range(0, quantities.length)
                .mapToObj(i -> item + "," + first.plusDays((long) i * daysApart) + ","
                        + (Double.isNaN(quantities[i])
                                ? ""
                                : BigDecimal.valueOf(quantities[i]).toPlainString()) + "\n")
                .collect(Collectors.joining());
    }

    public void write(String name, String... parts) {
        try {
            Files.writeString(folder.resolve(name), String.join("", parts));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The names of all files in the folder, hidden ones too. */
    public List<String> files() {
        return Stream.of(folder.toFile().list()).sorted().toList();
    }

    /** Runs a command line of words with spaces between them. A word like {@code sales.csv} is a file in the folder. */
    public Outcome run(String commandLine) {
        String[] arguments = Stream.of(commandLine.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        FILE_NAME.matcher(word).matches() ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Cli.run(arguments, out, err, Screen.NOTHING);
        return new Outcome(
                exitCode,
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8)
                        .replace(folder + folder.getFileSystem().getSeparator(), ""));
    }
}
