package dev.almanac.adapters.rest.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.almanac.domain.forecast.Breakdown;
import java.math.BigDecimal;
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
        assertThat(Figures.sentence(Breakdown.of(80)
                        .times("Friday", 1.2)
                        .times("April", 1.001)
                        .times("week before Easter", 1.25)))
                .isEqualTo("120 = base 80 × Friday 1.20 × week before Easter 1.25");
    }
}
