package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.forecast.FitLog;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Input;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Sweep;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The default method: a level times calendar and driver factors, learnt across series. */
public final class Auto implements ForecastMethod {

    public static final String NAME = "auto";

    /** For regular demand by month or quarter. Elsewhere they seldom earn a share, and take many times as long as the rest. */
    private static final List<String> BLENDED_ON_MONTHS = List.of("damped", "theta");

    private final Map<String, ForecastMethod> others;
    private final @Nullable List<String> candidates;
    private final @Nullable Lessons lessons;
    private final @Nullable Subject series;

    private Auto(
            Map<String, ForecastMethod> others,
            @Nullable List<String> candidates,
            @Nullable Lessons lessons,
            @Nullable Subject series) {
        this.others = others;
        this.candidates = candidates;
        this.lessons = lessons;
        this.series = series;
    }

    /** The method as users pick it. The others may be blended in, each with its default settings. */
    public static MethodType type(List<MethodType> others) {
        Map<String, ForecastMethod> byName = new LinkedHashMap<>();
        others.forEach(type -> byName.put(type.name(), type.create(Settings.NONE)));
        Setting<List<String>> blend = Setting.of(
                "blend",
                "Methods that get a share of the forecasts if a backtest says that they help; if not given, "
                        + String.join(" and ", BLENDED_ON_MONTHS) + " for regular demand by month or quarter",
                "none, or other methods' names with commas between them",
                text -> namesIn(text, byName.keySet()));
        return new MethodType(
                NAME,
                "The default: a level times weekday, season, holiday and driver factors, learnt across series",
                List.of(blend),
                given -> new Auto(byName, given.find(blend).orElse(null), null, null));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Set<Input> reads(Grain grain) {
        return EnumSet.allOf(Input.class);
    }

    @Override
    public Optional<String> objectionTo(DemandHistory history, DemandCalendar calendar) {
        return Optional.empty();
    }

    @Override
    public ForecastMethod afterSeeing(Sweep all) {
        return new Auto(others, candidates, Lessons.learn(all, this::candidatesOn), series);
    }

    @Override
    public void saveLessons(StateWriter out) {
        Objects.requireNonNull(lessons, "auto has seen no series").save(out);
    }

    @Override
    public ForecastMethod withLessons(StateReader saved) {
        return new Auto(others, candidates, Lessons.restore(saved, this::other), series);
    }

    @Override
    public ForecastMethod forSeries(Subject one) {
        return new Auto(others, candidates, lessons, one);
    }

    /** If it has seen no other series, it learns all that it can from this one. */
    @Override
    public FittedModel fit(DemandHistory history, DemandCalendar calendar, FitLog log) {
        Subject alone = Subject.alone(history, calendar);
        return Objects.requireNonNullElseGet(
                        lessons, () -> Lessons.learn(visit -> visit.accept(alone), this::candidatesOn))
                .fit(Objects.requireNonNullElse(series, alone), history, calendar, log);
    }

    @Override
    public FittedModel restore(StateReader saved, DemandCalendar calendar) {
        return AutoModel.restore(saved, calendar, this::other);
    }

    /** A saved model may hold any of the others', so it is out of date when one of theirs is. */
    @Override
    public int version() {
        return others.values().stream()
                .mapToInt(ForecastMethod::version)
                .reduce(1, (sum, version) -> 31 * sum + version);
    }

    private List<ForecastMethod> candidatesOn(Grain grain, Regularity kind) {
        List<String> usual = (grain == Grain.MONTH || grain == Grain.QUARTER) && kind == Regularity.REGULAR
                ? BLENDED_ON_MONTHS
                : List.of();
        return Objects.requireNonNullElse(candidates, usual).stream()
                .filter(others::containsKey)
                .map(this::other)
                .toList();
    }

    private ForecastMethod other(String name) {
        return Objects.requireNonNull(others.get(name), name);
    }

    private static Optional<List<String>> namesIn(String text, Set<String> known) {
        List<String> names = Arrays.stream(text.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .distinct()
                .toList();
        return names.equals(List.of("none"))
                ? Optional.of(List.of())
                : Optional.of(names).filter(known::containsAll);
    }
}
