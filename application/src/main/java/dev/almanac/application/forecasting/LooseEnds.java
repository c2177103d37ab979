package dev.almanac.application.forecasting;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.calendar.Drivers;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandPanel;
import dev.almanac.domain.series.KeyPatterns;
import dev.almanac.domain.series.Series;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Tells the user which drivers and attributes will not have the effect that they were given for. */
final class LooseEnds {
    private static final int MOST_NAMES_LISTED = 10;

    private final Study study;
    private final DemandPanel panel;

    /** What became of one driver in one series. */
    private record Use(String name, SeriesKey key, boolean seen, boolean planned) {}

    LooseEnds(Study study) {
        this.study = study;
        this.panel = study.panel();
    }

    void report() {
        noteUnmatched("drivers", study.drivers());
        noteUnmatched("attributes", study.attributes());
        if (!study.attributes().isEmpty()) {
            noteLikesWithoutDemand();
        }
        if (!study.drivers().isEmpty()) {
            notePlansNeverSeen();
        }
    }

    private void noteUnmatched(String table, KeyPatterns<?> rows) {
        List<SeriesKey> unmatched = rows.unmatchedBy(panel.series().stream().map(Series::key));
        if (!unmatched.isEmpty()) {
            study.notes()
                    .add("Not used: the " + table + " of " + Notes.count(unmatched.size(), "key")
                            + " that no series has, first " + KeyPatterns.describe(unmatched.get(0)) + ".");
        }
    }

    private void noteLikesWithoutDemand() {
        List<Map.Entry<SeriesKey, SeriesKey>> lost = panel.series().stream()
                .map(Series::key)
                .flatMap(key -> Stream.ofNullable(study.attributesOf(key).like())
                        .map(like -> Map.entry(key, panel.withItem(key, like))))
                .filter(pair -> panel.find(pair.getValue())
                        .map(like -> like.history().isEmpty())
                        .orElse(true))
                .toList();
        if (!lost.isEmpty()) {
            study.notes()
                    .add("Not used: the like of " + Notes.count(lost.size(), "series") + ", first "
                            + lost.get(0).getKey() + ", since " + lost.get(0).getValue() + " has no demand.");
        }
    }

    private void notePlansNeverSeen() {
        Set<String> seenSomewhere = new HashSet<>();
        Map<String, List<SeriesKey>> unseenIn = new TreeMap<>();
        study.workers().inOrder(panel.series(), this::usesIn, uses -> {
            for (Use use : uses) {
                if (use.seen()) {
                    seenSomewhere.add(use.name());
                } else if (use.planned()) {
                    unseenIn.computeIfAbsent(use.name(), unused -> new ArrayList<>())
                            .add(use.key());
                }
            }
        });
        unseenIn.entrySet().stream().limit(MOST_NAMES_LISTED).forEach(unseen -> {
            String name = unseen.getKey();
            List<SeriesKey> keys = unseen.getValue();
            study.notes()
                    .add((name.equals(Driver.PRICE) ? "A change of price" : BadInputException.quote(name))
                            + " is planned for " + Notes.count(keys.size(), "series")
                            + (seenSomewhere.contains(name)
                                    ? " whose own history never saw it, first " + keys.get(0) + "."
                                    : ", but no history saw it, so its effect is not known."));
        });
        if (unseenIn.size() > MOST_NAMES_LISTED) {
            study.notes()
                    .add("Also planned but not seen: "
                            + Notes.count(unseenIn.size() - MOST_NAMES_LISTED, "other driver") + ".");
        }
    }

    private List<Use> usesIn(Series series) {
        Drivers drivers = new Drivers(study.drivers().matching(series.key()));
        LocalDate launch = panel.axis().firstDayOf(series.history().firstPeriod());
        LocalDate today = panel.axis().firstDayOf(panel.endPeriod());
        List<Use> uses = new ArrayList<>();
        for (String name : drivers.lifts()) {
            List<Driver> spells = drivers.spells(name);
            boolean seen = launch.isBefore(today)
                    && spells.stream()
                            .anyMatch(spell ->
                                    spell.from().isBefore(today) && !spell.to().isBefore(launch));
            uses.add(new Use(name, series.key(), seen, spells.stream().anyMatch(spell -> !spell.to()
                    .isBefore(today))));
        }
        if (drivers.has(Driver.PRICE)) {
            double[] prices =
                    drivers.values(Driver.PRICE, panel.axis(), series.history().firstPeriod(), panel.endPeriod() + 1);
            boolean seen = Arrays.stream(prices, 0, prices.length - 1).anyMatch(price -> differ(price, prices[0]));
            boolean planned = drivers.ranges().stream()
                    .anyMatch(range -> range.name().equals(Driver.PRICE)
                            && !range.to().isBefore(today)
                            && differ(range.value(), prices[0]));
            uses.add(new Use(Driver.PRICE, series.key(), seen, planned));
        }
        return uses;
    }

    /** The mean of a period's days may be a rounding error off their one price. */
    private static boolean differ(double price, double other) {
        return Math.abs(price - other) > 1e-9 * other;
    }
}
