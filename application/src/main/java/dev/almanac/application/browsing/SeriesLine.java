package dev.almanac.application.browsing;

import dev.almanac.application.store.Alert;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.SeriesKey;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the latest run says of one series, in brief.
 *
 * @param method empty for a row of stock without a history
 * @param forecast the total over the horizon
 * @param alerts the dearest first
 */
public record SeriesLine(
        SeriesKey key,
        Attributes attributes,
        String method,
        double forecast,
        @Nullable ProposedOrder order,
        List<Alert> alerts) {

    public boolean has(ProposedOrder.Status status) {
        return order != null && order.status() == status;
    }

    /** Empty if none is named. */
    public String supplier() {
        return order == null ? "" : Objects.requireNonNullElse(order.supplier(), "");
    }

    /** Of the proposal as it stands; 0 without a unit cost. */
    public double orderValue() {
        return order == null || order.unitCost() == null
                ? 0
                : order.quantity().doubleValue() * order.unitCost().doubleValue();
    }

    /** What its alerts may cost together. */
    public double atStake() {
        double cost = 0;
        for (Alert alert : alerts) {
            cost += alert.cost();
        }
        return cost;
    }

    SeriesLine with(ProposedOrder decided) {
        return new SeriesLine(key, attributes, method, forecast, decided, alerts);
    }

    /** Whether the word is part of its key, description, groupings or supplier, in any case. */
    boolean mentions(String word) {
        return holds(key.values(), word)
                || holds(attributes.description(), word)
                || holds(supplier(), word)
                || holds(attributes.groupings().values(), word);
    }

    private static boolean holds(Collection<String> texts, String word) {
        for (String text : texts) {
            if (holds(text, word)) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(@Nullable String text, String word) {
        return text != null && text.toLowerCase(Locale.ROOT).contains(word);
    }
}
