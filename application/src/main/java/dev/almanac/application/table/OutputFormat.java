package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.util.Arrays;
import java.util.Locale;

/** A format that results are written in. */
public enum OutputFormat {
    CSV,
    TSV,
    JSON,
    XLSX,
    PARQUET;

    /** The format that a file's extension names, before any {@code .gz}. Any other name is CSV. */
    public static OutputFormat ofFile(String name) {
        return ofFile(name, CSV);
    }

    /** The same, with another format for any other name. */
    public static OutputFormat ofFile(String name, OutputFormat otherwise) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        if (plain.endsWith(".xls") || plain.endsWith(".ods")) {
            throw new BadInputException(
                    BadInputException.quote(name) + " names a format that cannot be written.", "End it in .xlsx.");
        }
        return Arrays.stream(values())
                .filter(format -> plain.endsWith("." + Spelling.wordFor(format)))
                .findFirst()
                .orElse(otherwise);
    }
}
