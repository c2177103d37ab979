package dev.almanac.domain.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.calendar.Grain;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("dtmc", "damped", "winters", "ses", "sba", "seasonal-naive");

    @ParameterizedTest
    @CsvSource({"dmtc, dtmc", "WINTER, winters", "dampped, damped", "sesonal_naive, seasonal-naive", "sea, ses sba"})
    void suggestsTheNamesThatAreASlipAway(String typed, String near) {
        assertThat(Spelling.nearest(typed, NAMES)).containsExactly(near.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"prophet", "", "x"})
    void suggestsNothingThatIsFarOff(String typed) {
        assertThat(Spelling.nearest(typed, NAMES)).isEmpty();
    }

    @Test
    void readsAConstantInAnyCaseOrListsThemAll() {
        assertThat(Grain.parse(" Week ")).isEqualTo(Grain.WEEK);
        assertThatThrownBy(() -> Grain.parse("moth"))
                .hasMessage("\"moth\" is not a period. Did you mean month? Use one of: day, week, month, quarter.");
    }

    @Test
    void aQuotedValueIsShortAndOnOneLine() {
        assertThat(BadInputException.quote("a\nb\tc")).isEqualTo("\"a?b?c\"");
        assertThat(BadInputException.quote("x".repeat(1000))).isEqualTo('"' + "x".repeat(60) + "...\"");
    }
}
