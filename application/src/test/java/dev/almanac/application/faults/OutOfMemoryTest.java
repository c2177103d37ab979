package dev.almanac.application.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class OutOfMemoryTest {
    @Test
    void isFoundUnderWrappers() {
        assertThat(OutOfMemory.caused(new IllegalStateException(new IOException(new OutOfMemoryError()))))
                .isTrue();
        assertThat(OutOfMemory.caused(new IllegalStateException(new StackOverflowError())))
                .isFalse();
    }

    @Test
    void neverAdvisesLessThanThereIs() {
        assertThat(OutOfMemory.adviceFor(64L << 20)).contains("64 megabytes", "JAVA_OPTS=-Xmx1g");
        assertThat(OutOfMemory.adviceFor(17L << 30)).contains("17,408 megabytes", "JAVA_OPTS=-Xmx34g");
    }
}
