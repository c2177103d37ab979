package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.application.table.ReadOption;
import dev.almanac.domain.input.BadInputException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;

class AnyFormTest {
    @Property(seed = "7", tries = 1_000, shrinking = ShrinkingMode.OFF)
    void oneTableInAnyFormGivesTheSameSeries(@ForAll long seed) {
        assertThat(new Reading().series(new SavedTable(seed).bytes())).isEqualTo(SavedTable.SERIES);
    }

    @Property(seed = "7", tries = 500)
    void randomBytesAreRefused(@ForAll @Size(max = 400) byte[] bytes, @ForAll long seed) {
        byte[] start = Arrays.copyOf(new SavedTable(seed).bytes(), Math.floorMod(seed, 6));

        assertThat(new Reading()
                        .refusal(ByteBuffer.allocate(start.length + bytes.length)
                                .put(start)
                                .put(bytes)
                                .array()))
                .startsWith("file");
    }

    @Property(seed = "7", tries = 600, shrinking = ShrinkingMode.OFF)
    void aFileThatIsCutOffOrDamagedIsRefusedOrReadWithAReport(
            @ForAll long seed, @ForAll boolean cut, @ForAll boolean skip) {
        byte[] bytes = new SavedTable(seed).bytes();
        Random random = new Random(seed);
        if (cut) {
            bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
        } else {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        Reading reading = new Reading().with(ReadOption.SKIP_BAD_ROWS, String.valueOf(skip));

        try {
            reading.panel(bytes);
            assertThat(reading.notes()).containsPattern("file: \\d+ rows?, \\d+ series");
        } catch (BadInputException refusal) {
            assertThat(refusal.problem()).contains("file").doesNotContain("Exception");
            assertThat(refusal.remedy()).endsWith(".");
        }
    }

    @Property(seed = "7")
    void quantitiesAreHeldWithoutLoss(
            @ForAll @Size(min = 2, max = 30) List<@DoubleRange(min = 1e-9, max = 1e15) @Scale(9) Double> values) {
        List<String> rows = new ArrayList<>();
        values.forEach(value -> rows.add(0, LocalDate.of(2026, 1, 5).plusDays(rows.size()) + "," + value + "\n"));

        assertThat(new Reading()
                        .panel("date,quantity\n" + String.join("", rows))
                        .series()
                        .get(0)
                        .history()
                        .known()
                        .boxed())
                .isEqualTo(values);
    }
}
