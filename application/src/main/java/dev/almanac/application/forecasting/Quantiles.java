package dev.almanac.application.forecasting;

import dev.almanac.application.table.Numbers;
import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The quantiles that a user asks for, by their probabilities, in rising order. */
public record Quantiles(List<BigDecimal> probabilities) {
    public static final String DEFAULT = "0.5,0.8,0.95";

    private static final int MOST = 99;
    private static final BigDecimal LOWEST = new BigDecimal("0.0001");
    private static final BigDecimal HIGHEST = new BigDecimal("0.9999");

    public Quantiles {
        probabilities = probabilities.stream()
                .map(BigDecimal::stripTrailingZeros)
                .distinct()
                .sorted()
                .toList();
        if (probabilities.isEmpty() || probabilities.size() > MOST) {
            throw new BadInputException(
                    "There cannot be " + probabilities.size() + " quantiles.",
                    "Give 1 to " + MOST + " with --quantiles.");
        }
        for (BigDecimal probability : probabilities) {
            if (probability.compareTo(LOWEST) < 0 || probability.compareTo(HIGHEST) > 0) {
                throw new BadInputException(
                        "There is no quantile " + probability.toPlainString() + ".",
                        "Give --quantiles from " + LOWEST + " to " + HIGHEST + ", such as " + DEFAULT + ".");
            }
        }
    }

    /** Reads probabilities with commas between them. */
    public static Quantiles parse(String text) {
        return new Quantiles(Arrays.stream(text.split(",", -1))
                .map(part -> Numbers.decimal(part.strip()))
                .toList());
    }

    public double[] toArray() {
        return probabilities.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    public Stream<String> columns() {
        return probabilities.stream().map(probability -> "q" + probability.toPlainString());
    }
}
