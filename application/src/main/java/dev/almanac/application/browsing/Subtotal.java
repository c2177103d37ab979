package dev.almanac.application.browsing;

import dev.almanac.application.store.ProposedOrder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The sums of the lines that have something in common.
 *
 * @param name what they have in common
 */
public record Subtotal(
        String name,
        int series,
        double forecast,
        int openOrders,
        double openValue,
        int approvedOrders,
        double approvedValue,
        int alerts,
        double atStake) {

    public static Subtotal of(String name, List<SeriesLine> lines) {
        Subtotal sum = new Subtotal(name, 0, 0, 0, 0, 0, 0, 0, 0);
        for (SeriesLine line : lines) {
            sum = sum.plus(line);
        }
        return sum;
    }

    /** In the order of their names. */
    public static List<Subtotal> by(Function<SeriesLine, String> name, List<SeriesLine> lines) {
        return lines.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> of(group.getKey(), group.getValue()))
                .sorted(Comparator.comparing(Subtotal::name))
                .toList();
    }

    private Subtotal plus(SeriesLine line) {
        int open = line.has(ProposedOrder.Status.OPEN) ? 1 : 0;
        int approved = line.has(ProposedOrder.Status.APPROVED) ? 1 : 0;
        double value = open + approved == 0 ? 0 : line.orderValue();
        return new Subtotal(
                name,
                series + 1,
                forecast + line.forecast(),
                openOrders + open,
                openValue + open * value,
                approvedOrders + approved,
                approvedValue + approved * value,
                alerts + line.alerts().size(),
                atStake + line.atStake());
    }
}
