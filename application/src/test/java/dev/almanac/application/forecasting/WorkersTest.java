package dev.almanac.application.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 100", "3, 1", "3, 5000", "16, 999"})
    void handsOnEveryResultInOrderOnTheCallersThread(int threads, int count) {
        Thread caller = Thread.currentThread();
        List<Integer> results = new ArrayList<>();
        new Workers(threads).inOrder(numbers(count), number -> number, result -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            results.add(result);
        });

        assertThat(results).isEqualTo(numbers(count));
    }

    @Test
    @Timeout(60)
    void worksOnAllItsThreadsAtOnce() {
        Phaser allThree = new Phaser(3);
        Set<Thread> threads = new HashSet<>();
        new Workers(3)
                .inOrder(
                        numbers(3),
                        number -> {
                            allThree.arriveAndAwaitAdvance();
                            return Thread.currentThread();
                        },
                        threads::add);

        assertThat(threads).hasSize(3);
    }

    @Test
    void runsOnlyALittleAheadOfItsReader() {
        AtomicInteger unread = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        new Workers(2)
                .inOrder(
                        numbers(50_000),
                        number -> most.accumulateAndGet(unread.incrementAndGet(), Math::max),
                        result -> unread.decrementAndGet());

        assertThat(most).hasValueBetween(1, 1000);
    }

    @Test
    void aFailureReachesTheCallerAsItWasThrown() {
        BadInputException refusal = new BadInputException("Wrong.", "Mend it.");

        assertThatThrownBy(() -> new Workers(2)
                        .inOrder(
                                numbers(100),
                                number -> {
                                    throw refusal;
                                },
                                result -> {}))
                .isSameAs(refusal);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1025})
    void refusesNoThreadsAndTooMany(int threads) {
        assertThatThrownBy(() -> new Workers(threads)).hasMessageEndingWith("Give --threads from 1 to 1024.");
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
