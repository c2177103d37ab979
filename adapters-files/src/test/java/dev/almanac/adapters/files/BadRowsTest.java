package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.ReadOption;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class BadRowsTest {
    private static final String GOOD = "item,date,quantity\nA,2026-01-05,1\nA,2026-01-06,2\n";
    private static final String BAD = "B,2026-02-30,1\nC,2026-01-06,many\n,2026-01-06,1\nD,2026-01-06,1,5\nE,2026-01\n";

    private final Reading reading = new Reading();

    @Test
    void areReportedTogether() {
        assertThat(reading.refusal(GOOD + BAD)).startsWith("""
                5 rows cannot be read:
                  file, line 4, column "date": "2026-02-30" is not a date.
                  file, line 5, column "quantity": "many" is not a number.
                  file, line 6, column "item": the cell is empty, but it is part of the series' name.
                  file, line 7: the row has more cells than the header's 3.
                  file, line 8: the row ends before column "quantity".
                Write a day""").endsWith("--skip-bad-rows goes on without such rows.");
    }

    @Test
    void onlyTheFirstTwentyAreListed() {
        assertThat(reading.refusal(GOOD + "A,2026-01-06,many\n".repeat(500)))
                .startsWith("More than 20 rows")
                .contains("line 23,")
                .doesNotContain("line 24,");
    }

    @Test
    void canBeSkippedAndLeaveNoTraceInTheSeries() {
        assertThat(reading.with(ReadOption.SKIP_BAD_ROWS, "true").series(GOOD + BAD))
                .containsExactly("A 2026-01-05: 1 2");
        assertThat(reading.notes())
                .contains("2 rows, 1 series", "total 3.", "file: skipped 5 bad rows.", "Skipped: file, line 8");
    }

    @Test
    void aWideRowIsSkippedWhole() {
        assertThat(reading.with(ReadOption.SKIP_BAD_ROWS, "true").series("item,2026-01,2026-02\nA,1,2\nB,3,x\n"))
                .containsExactly("A 2026-01-01: 1 2");
    }

    @Test
    void aTableOfNothingElseIsRefusedAllTheSame() {
        assertThat(reading.with(ReadOption.SKIP_BAD_ROWS, "true").refusal("item,date,quantity\n" + BAD))
                .startsWith("5 rows cannot be read");
    }

    @Test
    void theirCopyCanBeCorrectedAndRead() {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (InputTable table =
                reading.with(ReadOption.SKIP_BAD_ROWS, "true").table(GOOD + "=C,2026-01-05,one\n=C,2026-01-06,one\n")) {
            table.badRows().copyTo(() -> new FileFormats().write(OutputFormat.CSV, copy, false, unheard -> {}));
            DemandImport.read(table, DemandOptions.DEFAULTS, unheard -> {});
        }

        assertThat(new Reading().series(copy.toString(StandardCharsets.UTF_8).replace(",one\n", ",1\n")))
                .containsExactly("=C 2026-01-05: 1 1");
    }
}
