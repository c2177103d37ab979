package dev.almanac.application.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            08001, true,  no connection
            08006, true,  a broken connection
            57P01, true,  a shutdown
            57P03, true,  a start
            57014, false, a cancelled query
            23505, false, a key that is taken
                 , false, no state
            """)
    void isToldByTheState(String state, boolean outage, String what) {
        assertThat(Outage.caused(new IllegalStateException(new SQLException(what, state))))
                .isEqualTo(outage);
    }
}
