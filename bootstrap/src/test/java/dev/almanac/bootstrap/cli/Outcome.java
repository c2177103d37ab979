package dev.almanac.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** What a command left behind. */
public record Outcome(int exitCode, String out, String err) {
    /** The rows of a CSV text, each by column name. */
    public static List<Map<String, String>> rowsOf(String csv) {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(csv)) {
            return rows.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The standard output of a command that must have succeeded. */
    public String output() {
        assertThat(exitCode).as("exit code, after %s", err).isZero();
        return out;
    }

    public List<Map<String, String>> rows() {
        return rowsOf(output());
    }

    public List<String> column(String name) {
        List<Map<String, String>> rows = rows();
        assertThat(rows).allSatisfy(row -> assertThat(row).containsKey(name));
        return rows.stream().map(row -> row.get(name)).toList();
    }

    public double[] numbers(String name) {
        return column(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** The one message of a command that must have refused its input and written nothing. */
    public String refusal() {
        assertThat(exitCode).as("exit code, after %s", err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("almanac: ").hasLineCount(1).doesNotContain("Exception");
        return err.substring("almanac: ".length()).strip();
    }
}
