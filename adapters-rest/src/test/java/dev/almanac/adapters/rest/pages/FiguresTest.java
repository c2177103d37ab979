package dev.almanac.adapters.rest.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.forecast.Breakdown;
import dev.almanac.domain.forecast.ModelSummary;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1234567.5 | 1,234,568
            99.96     | 100
            12.34     | 12.3
            0.256     | 0.26
            -7        | −7
            -0.001    | 0
            NaN       | –
            """)
    void estimatesAreRoundedByTheirSize(double value, String shown) {
        assertThat(Figures.amount(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0.0312, +3.1%", "-0.25, −25.0%", "0.0001, 0.0%", "-0.0001, 0.0%"})
    void aBiasHasASignUnlessItRoundsToNothing(double share, String shown) {
        assertThat(Figures.bias(share)).isEqualTo(shown);
    }

    @Test
    void aQuantityIsNotRounded() {
        assertThat(Figures.exact(new BigDecimal("12345.1250"))).isEqualTo("12,345.125");
    }

    @Test
    void aSentenceLeavesOutFactorsThatWouldReadAsOne() {
        assertThat(Sentence.of(Breakdown.of(80)
                        .times("Friday", 1.2)
                        .times("April", 1.001)
                        .times("Easter", 1.25)))
                .isEqualTo(new Sentence(
                        "120",
                        "80",
                        List.of(new Sentence.Term("Friday", "1.20"), new Sentence.Term("Easter", "1.25"))));
    }

    @Test
    void onlyEffectsThatMatterGetABar() {
        ModelSummary summary = ModelSummary.EMPTY.withFactor("month", "May", 1.01);
        for (int week = 1; week <= 52; week++) {
            summary = summary.withFactor("week", "week " + week, week == 3 ? 0.75 : week == 51 ? 2 : 1.01);
        }

        assertThat(FactorBars.of(summary))
                .containsExactly(new FactorBars(
                        "week",
                        List.of(
                                new FactorBars.Bar("week 3", "× 0.75", false, 37, 13),
                                new FactorBars.Bar("week 51", "× 2.00", true, 50, 50)),
                        50));
    }
}
