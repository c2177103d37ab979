package dev.almanac.domain.forecast.winters;

import dev.almanac.domain.forecast.BoxSearch;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What users may choose about {@link Winters}. */
final class WintersSettings {
    private static final int LONGEST_CYCLE = 1000;
    private static final double MOST_DEMAND = 1e12;

    /** A level that is never smoothed would ignore all later demand. */
    private static final BoxSearch.Range ALPHAS = new BoxSearch.Range(0.02, 1, 0.2);

    /** One-step errors hardly punish a trend that chases noise, but the trend is never damped. */
    private static final BoxSearch.Range BETAS = new BoxSearch.Range(0, 0.3, 0.05);

    private static final BoxSearch.Range GAMMAS = new BoxSearch.Range(0, 1, 0.1);

    /** The squared error often has one valley where the level learns and another where the indices do. */
    private static final int GRID_POINTS = 3;

    private static final Setting<Double> ALPHA = constant("alpha", "level", ALPHAS);
    private static final Setting<Double> BETA = constant("beta", "trend", BETAS);
    private static final Setting<Double> GAMMA = constant("gamma", "indices", GAMMAS);
    private static final Setting<Integer> SEASON_LENGTH = Setting.whole(
            "season-length", 2, LONGEST_CYCLE, "Periods in a cycle; if not given, a week of days, or else a year");
    private static final Setting<Double> START_LEVEL = Setting.number(
            "start-level", 0, MOST_DEMAND, "Level just before the first sale; if not given, from the first two cycles");
    private static final Setting<Double> START_TREND = Setting.number(
            "start-trend", -MOST_DEMAND, MOST_DEMAND, "Trend just before the first sale; goes with start-level");
    private static final Setting<double[]> START_INDICES = Setting.of(
            "start-indices",
            "An index for each season from the first sale on, scaled to average 1; goes with start-level",
            "2 to " + LONGEST_CYCLE + " numbers with commas between them, none below zero and not all zero",
            WintersSettings::indicesIn);

    private static final List<Setting<?>> START = List.of(START_LEVEL, START_TREND, START_INDICES);

    static final List<Setting<?>> ALL =
            List.of(ALPHA, BETA, GAMMA, SEASON_LENGTH, START_LEVEL, START_TREND, START_INDICES);

    private WintersSettings() {}

    static Winters method(Settings given) {
        BoxSearch search = BoxSearch.over(
                ALPHAS.unless(given.find(ALPHA)), BETAS.unless(given.find(BETA)), GAMMAS.unless(given.find(GAMMA)));
        return new Winters(search.afterGridOf(GRID_POINTS), given.find(SEASON_LENGTH), start(given));
    }

    private static Optional<WintersState> start(Settings given) {
        List<String> missing = START.stream()
                .filter(part -> given.find(part).isEmpty())
                .map(Setting::name)
                .toList();
        if (missing.size() == START.size()) {
            return Optional.empty();
        }
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    "The start of winters lacks " + String.join(" and ", missing) + ".",
                    "Give start-level, start-trend and start-indices together, or none of them.");
        }
        double[] indices = given.get(START_INDICES);
        int cycle = given.find(SEASON_LENGTH).orElse(indices.length);
        if (cycle != indices.length) {
            throw new BadInputException(
                    "The setting start-indices has " + indices.length + " numbers, but season-length is " + cycle + ".",
                    "Give one index for each season, or leave season-length out.");
        }
        return Optional.of(WintersState.start(given.get(START_LEVEL), given.get(START_TREND), indices, 0));
    }

    private static Setting<Double> constant(String name, String part, BoxSearch.Range searched) {
        return Setting.number(
                name,
                0,
                1,
                "Smoothing of the " + part + "; if not given, fitted between " + searched.least() + " and "
                        + searched.most());
    }

    private static Optional<double[]> indicesIn(String text) {
        double[] indices = Arrays.stream(text.split(",", -1))
                .mapToDouble(part -> Setting.numberIn(part).orElse(-1.0))
                .toArray();
        boolean valid = indices.length >= 2
                && indices.length <= LONGEST_CYCLE
                && Arrays.stream(indices).allMatch(index -> index >= 0 && index <= MOST_DEMAND)
                && Arrays.stream(indices).sum() > 0;
        return valid ? Optional.of(indices) : Optional.empty();
    }
}
