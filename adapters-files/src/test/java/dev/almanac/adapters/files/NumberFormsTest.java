package dev.almanac.adapters.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.application.table.Column;
import dev.almanac.application.table.Numbers;
import dev.almanac.application.table.ReadOption;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormsTest {
    private final Reading reading = new Reading();

    private List<Double> numbers(char delimiter, String... cells) {
        return reading.column(delimiter, Column::number, cells);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "12|12",
                "0,5|0.5",
                ".5|0.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1.234.567|1234567",
                "1 234,5|1234.5",
                "1\u202F234|1234",
                "1'234.5|1234.5",
                "12,34,567|1234567",
                "(5)|-5",
                "5-|-5",
                "\u22125|-5",
                "+5|5",
                "-0|0",
                "95%|0.95",
                "97,5 %|0.975",
                "0,90 €|0.9",
                "-$1,200.50|-1200.5",
                "(£3.50)|-3.5",
                "1.5E+03|1500",
                "1,5e-1|0.15",
                "0,125|0.125",
                "1234,567|1234.567",
                "0.30000000000000004|0.30000000000000004"
            })
    void readsANumberThatCanBeReadInOneWay(String cell, String plain) {
        assertThat(numbers(',', cell)).containsExactly(Double.parseDouble(plain));
        assertThat(reading.column(';', Column::decimal, cell).get(0)).isEqualByComparingTo(plain);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1,2,3", "1.2.3", "12 5", "5 kg", "--5", "(5", "Infinity", "0x10", "1e", "1d", "1e400", "€"})
    void refusesWhatIsNoNumber(String cell) {
        assertThatThrownBy(() -> numbers(',', "1", cell))
                .hasMessageStartingWith("file, line 3, column \"value\": \"" + cell + "\" is ");
    }

    @Test
    void aLaterNumberDecidesTheEarlierOnes() {
        assertThat(numbers(';', "1.234", "7", "0,5")).containsExactly(1234.0, 7.0, 0.5);
        assertThat(numbers(';', "1.234", "7", "0.5")).containsExactly(1.234, 7.0, 0.5);
        assertThat(numbers(',', "1,234", "2.5")).containsExactly(1234.0, 2.5);
        assertThat(numbers(',', "1,234", "2,5")).containsExactly(1.234, 2.5);
    }

    @Test
    void thePlainFormNeedsNoOption() {
        assertThat(numbers(',', "1.234", "2.500")).containsExactly(1.234, 2.5);
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void asksIfNothingTells() {
        assertThatThrownBy(() -> numbers(';', "1.234"))
                .hasMessageContaining("\"1.234\" may be 1.234 or 1234")
                .hasMessageEndingWith("Give --decimal point or --decimal comma.");
        assertThatThrownBy(() -> numbers(',', "1,234")).hasMessageContaining("\"1,234\" may be 1234 or 1.234");
        reading.with(ReadOption.DECIMAL, "comma");
        assertThat(numbers(',', "1.234", "1,234")).containsExactly(1234.0, 1.234);
    }

    @Test
    void aZeroThatDecimalsWouldDropShowsThousands() {
        assertThat(numbers(',', "1,250", "980")).containsExactly(1250.0, 980.0);
        assertThat(numbers(';', "1.250", "980")).containsExactly(1250.0, 980.0);
        assertThat(reading.notes()).contains("took \"1,250\" as 1250. If that is wrong, give --decimal comma.");
    }

    @Test
    void aPriceTellsHowTheQuantityIsWritten() {
        assertThat(reading.series("item;date;quantity;price\nA;2026-01-05;1.234;0,90\nA;2026-01-06;1.235;0,90\n"))
                .containsExactly("A 2026-01-05: 1234 1235");
    }

    @Test
    void refusesAColumnWithBothMarks() {
        assertThatThrownBy(() -> numbers(';', "1.5", "2,5")).hasMessageContaining("both \"1.5\" and \"2,5\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "n/a", "#N/A", "NULL", "NaN", "-", "\\N"})
    void aMarkForUnknownIsNoQuantityButMayBeAKey(String mark) {
        assertThat(reading.series("item,date,quantity\nNA,2026-01-05,1\nNA,2026-01-06," + mark + "\n"))
                .containsExactly("NA 2026-01-05: 1 ?");
    }

    @Property(seed = "7")
    void theQuickPathAgreesWithTheJdk(@ForAll long digits, @ForAll @IntRange(max = 8) int decimals) {
        String text =
                BigDecimal.valueOf(digits % 100_000_000_000_000L, decimals).toPlainString();

        assertThat(Numbers.number(text)).isEqualTo(Double.parseDouble(text));
    }
}
