package dev.almanac.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Month;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StateWriterTest {
    @Property(tries = 200, seed = "31")
    void whatIsWrittenIsReadBack(@ForAll long bits, @ForAll int[] wholes, @ForAll String text, @ForAll boolean flag) {
        double number = Double.longBitsToDouble(bits);

        StateReader reader = new StateReader(new StateWriter()
                .whole(bits)
                .text(text)
                .number(number)
                .wholes(wholes)
                .text("other")
                .flag(flag)
                .text(text)
                .choice(Month.MAY)
                .toBytes());

        assertThat(reader.longWhole()).isEqualTo(bits);
        assertThat(reader.text()).isEqualTo(text);
        assertThat(Double.valueOf(reader.number())).isEqualTo(Double.valueOf(number));
        assertThat(reader.wholes()).isEqualTo(wholes);
        assertThat(reader.text()).isEqualTo("other");
        assertThat(reader.flag()).isEqualTo(flag);
        assertThat(reader.text()).isEqualTo(text);
        assertThat(reader.choice(Month.class)).isEqualTo(Month.MAY);
    }

    @Test
    void keepsNumbersThatAreNearlyCounts() {
        double[] odd = {-0.0, 0, -1, 0.5, Integer.MAX_VALUE, 0x1p31, Double.NaN, Double.NEGATIVE_INFINITY};

        assertThat(new StateReader(new StateWriter().numbers(odd).toBytes()).numbers())
                .isEqualTo(odd);
    }

    @Test
    void countsAndRepeatedTextsTakeOneByte() {
        assertThat(new StateWriter().number(12).whole(-3).text("ab").text("ab").toBytes())
                .containsExactly(13, 5, 0, 2, 'a', 'b', 1);
    }
}
