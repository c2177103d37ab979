package dev.almanac.domain.total;

import static dev.almanac.domain.testing.Fixtures.DAYS;
import static dev.almanac.domain.testing.Fixtures.WEEKS;
import static dev.almanac.domain.testing.Fixtures.join;
import static dev.almanac.domain.testing.Fixtures.repeat;
import static dev.almanac.domain.testing.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.almanac.domain.distribution.DemandDistribution;
import dev.almanac.domain.series.DemandHistory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TotalTest {
    private static final DemandDistribution SMALL = DemandDistribution.of(10, 9);
    private static final DemandDistribution LARGE = DemandDistribution.of(30, 16);

    /** Those of a series that sold 100 in every week. */
    private static RecentErrors errors(double... errors) {
        RecentErrors log = new RecentErrors(DemandHistory.of(-errors.length, repeat(errors.length, 100)), WEEKS);
        for (int i = 0; i < errors.length; i++) {
            log.oneStep(i - errors.length, 100 - errors[i]);
        }
        return log;
    }

    private static DemandDistribution total(RecentErrors ofSmall, RecentErrors ofLarge) {
        Total total = new Total(WEEKS, 1);
        total.add(List.of(SMALL), ofSmall);
        total.add(List.of(LARGE), ofLarge);
        return total.in(0);
    }

    @Test
    void theVarianceRunsFromThatOfIndependentPartsToThatOfPartsInStep() {
        RecentErrors first = errors(1, -1, 1, -1);

        assertThat(total(first, errors(2, 2, -2, -2)).variance()).isEqualTo(9 + 16);
        assertThat(total(first, errors(2, -2, 2, 2)).variance()).isEqualTo(9 + 16 + 0.5 * 2 * 3 * 4);
        assertThat(total(first, errors(2, -2, 2, -2)).variance()).isEqualTo(7 * 7);
        assertThat(total(first, errors(2, -2, 2, -2)).mean()).isEqualTo(40);
    }

    @Test
    void partsThatHaveOffsetEachOtherCountAsIndependent() {
        assertThat(total(errors(1, -1), errors(-1, 1)).variance()).isEqualTo(25);
    }

    @Test
    void onlyRecentPeriodsThatBothPartsHaveCount() {
        assertThat(total(errors(1, 1, 1, -1), errors(2, -2)).variance()).isEqualTo(49);
        assertThat(total(errors(repeat(99, 1)), errors(join(repeat(47, -2), repeat(52, 2))))
                        .variance())
                .isEqualTo(49);
        assertThat(total(errors(1, -1), errors()).variance()).isEqualTo(37);
    }

    @Test
    void aTotalOfOneOpenPartIsThatPart() {
        DemandDistribution inCases = LARGE.inMultiplesOf(12);
        Total total = new Total(WEEKS, 2);
        total.add(List.of(DemandDistribution.of(0, 0), SMALL.inMultiplesOf(1)), errors(1));
        total.add(List.of(inCases, inCases), errors(1));

        assertThat(total.in(0)).isEqualTo(inCases);
        assertThat(total.in(1).quantile(0.9) % 1).isZero();
        assertThat(total(errors(1), errors(1)).quantile(0.9) % 1).isPositive();
    }

    @Test
    void fiftySyntheticPartsWithACommonShockHaveTheVarianceThatTheyWereMadeWith() {
        Random random = new Random(7);
        int days = RecentErrors.countOn(DAYS);
        double[] common = values(days, day -> day % 2 == 0 ? 1 : -1);
        Total total = new Total(DAYS, 1);
        for (int part = 0; part < 50; part++) {
            DemandHistory history =
                    DemandHistory.of(0, values(days, day -> 100 + 3 * common[day] + 4 * random.nextGaussian()));
            RecentErrors errors = new RecentErrors(history, DAYS);
            IntStream.range(0, days).forEach(day -> errors.oneStep(day, 100));
            total.add(List.of(DemandDistribution.of(100, 25)), errors);
        }

        assertThat(total.in(0).variance()).isCloseTo(50 * 50 * 9 + 50 * 16, withinPercentage(8));
    }
}
