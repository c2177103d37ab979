package dev.almanac.application.planning;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.Flag;
import dev.almanac.domain.replenishment.Proposal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A plan in a few lines: orders and value by supplier, the flags, and what is most urgent. */
public final class PlanSummary {
    private static final int MOST_SUPPLIERS = 10;
    private static final int MOST_URGENT = 3;

    private static final Comparator<Proposal> BY_URGENCY = Comparator.comparing(
                    (Proposal proposal) -> Objects.requireNonNull(proposal.stockoutDate()))
            .thenComparing(Proposal::orderValue, Comparator.reverseOrder())
            .thenComparing(Proposal::coverDemand, Comparator.reverseOrder());

    private final Map<String, Orders> bySupplier = new TreeMap<>();
    private final Map<Flag, Integer> flagged = new EnumMap<>(Flag.class);
    private final List<Proposal> urgent = new ArrayList<>();
    private int rows;

    private record Orders(int count, BigDecimal value) {
        Orders plus(Orders other) {
            return new Orders(count + other.count, value.add(other.value));
        }

        @Override
        public String toString() {
            return Notes.count(count, "order")
                    + (value.signum() == 0 ? "" : String.format(Locale.ROOT, " worth %,.2f", value));
        }
    }

    public void add(Proposal proposal) {
        rows++;
        if (proposal.isOrder()) {
            bySupplier.merge(proposal.item().supply().supplier(), new Orders(1, proposal.orderValue()), Orders::plus);
        }
        proposal.flags().forEach(flag -> flagged.merge(flag, 1, Integer::sum));
        if (proposal.flags().contains(Flag.SHORTAGE) || proposal.flags().contains(Flag.EXPEDITE)) {
            urgent.add(proposal);
            urgent.sort(BY_URGENCY);
            urgent.subList(Math.min(MOST_URGENT, urgent.size()), urgent.size()).clear();
        }
    }

    public void report(Notes notes) {
        Orders all = bySupplier.values().stream().reduce(new Orders(0, BigDecimal.ZERO), Orders::plus);
        notes.add("Planned " + Notes.count(rows, "stock row") + ": " + all + ".");
        if (bySupplier.keySet().stream().anyMatch(name -> !name.isEmpty())) {
            reportSuppliers(notes);
        }
        if (!flagged.isEmpty()) {
            notes.add(flagged.entrySet().stream()
                    .map(flag -> String.format(Locale.ROOT, "%,d %s", flag.getValue(), flag.getKey()))
                    .collect(Collectors.joining(", ", "Flags: ", ".")));
        }
        if (!urgent.isEmpty()) {
            notes.add("Most urgent:");
            urgent.forEach(proposal ->
                    notes.add("  " + proposal.item().key() + " runs out on " + proposal.stockoutDate() + "."));
        }
    }

    private void reportSuppliers(Notes notes) {
        List<Map.Entry<String, Orders>> largestFirst = new ArrayList<>(bySupplier.entrySet());
        largestFirst.sort(Map.Entry.comparingByValue(
                Comparator.comparing(Orders::value).thenComparing(Orders::count).reversed()));
        largestFirst.stream()
                .limit(MOST_SUPPLIERS)
                .forEach(supplier -> notes.add("  "
                        + (supplier.getKey().isEmpty() ? "No supplier" : BadInputException.printable(supplier.getKey()))
                        + ": " + supplier.getValue() + "."));
        largestFirst.stream()
                .skip(MOST_SUPPLIERS)
                .map(Map.Entry::getValue)
                .reduce(Orders::plus)
                .ifPresent(rest -> notes.add("  " + Notes.count(largestFirst.size() - MOST_SUPPLIERS, "other supplier")
                        + ": " + rest + "."));
    }
}
