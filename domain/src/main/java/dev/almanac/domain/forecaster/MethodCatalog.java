package dev.almanac.domain.forecaster;

import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Setting;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.arima.Arima;
import dev.almanac.domain.forecast.auto.Auto;
import dev.almanac.domain.forecast.damped.Damped;
import dev.almanac.domain.forecast.damped.SpecialCases;
import dev.almanac.domain.forecast.damped.Theta;
import dev.almanac.domain.forecast.dtmc.Dtmc;
import dev.almanac.domain.forecast.eventar.EventAr;
import dev.almanac.domain.forecast.minvariance.MinVariance;
import dev.almanac.domain.forecast.winters.Winters;
import dev.almanac.domain.forecast.yardstick.Croston;
import dev.almanac.domain.forecast.yardstick.MovingAverage;
import dev.almanac.domain.forecast.yardstick.Naive;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.safety.SafetyRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods that users can pick. */
public final class MethodCatalog {
    /** The method that runs when none is named. */
    public static final String AUTO = Auto.NAME;

    private static final List<MethodType> PUBLISHED = List.of(
            Dtmc.TYPE,
            Winters.TYPE,
            Damped.TYPE,
            MinVariance.TYPE,
            EventAr.TYPE,
            Naive.TYPE,
            Naive.SEASONAL_TYPE,
            MovingAverage.TYPE,
            SpecialCases.SES,
            SpecialCases.HOLT,
            Theta.TYPE,
            Croston.TYPE,
            Croston.SBA_TYPE,
            Croston.TSB_TYPE,
            Arima.TYPE);

    public static final MethodCatalog STANDARD = new MethodCatalog(
            Stream.concat(Stream.of(Auto.type(PUBLISHED)), PUBLISHED.stream()).toList());

    private final Map<String, MethodType> types = new LinkedHashMap<>();

    public MethodCatalog(List<MethodType> types) {
        types.forEach(type -> this.types.put(type.name(), type));
    }

    public List<MethodType> types() {
        return List.copyOf(types.values());
    }

    /**
     * The same methods, each under safety rules and with their {@link SafetyRules#SETTINGS}.
     *
     * @param rules such as {@link SafetyRules#standard}
     */
    public MethodCatalog under(Function<Settings, SafetyRules> rules) {
        return new MethodCatalog(types.values().stream()
                .map(type -> new MethodType(
                        type.name(),
                        type.summary(),
                        Stream.concat(type.settings().stream(), SafetyRules.SETTINGS.stream())
                                .distinct()
                                .toList(),
                        given -> rules.apply(given).over(type.create(given))))
                .toList());
    }

    /**
     * A forecaster for each name. A setting goes to each of these methods that has it.
     *
     * @throws BadInputException for an unknown name, a setting that none of them has, or a value out of range
     */
    public List<Forecaster> forecasters(List<String> names, Settings settings) {
        List<MethodType> chosen = names.stream().map(this::named).distinct().toList();
        List<String> valid = chosen.stream()
                .flatMap(type -> type.settings().stream())
                .map(Setting::name)
                .distinct()
                .toList();
        for (String name : settings.given().keySet()) {
            if (!valid.contains(name)) {
                String methods = chosen.stream().map(MethodType::name).collect(Collectors.joining(" or "));
                throw new BadInputException(
                        BadInputException.quote(name) + " is not a setting of " + methods + ".",
                        remedyFor(name, valid));
            }
        }
        return chosen.stream()
                .map(type -> new Forecaster(type.name(), type.create(settings), type.inForce(settings)))
                .toList();
    }

    public Forecaster forecaster(String name, Settings settings) {
        return forecasters(List.of(name), settings).get(0);
    }

    public MethodType named(String name) {
        MethodType type = types.get(name.strip().toLowerCase(Locale.ROOT));
        if (type == null) {
            throw new BadInputException(
                    BadInputException.quote(name) + " is not a method.", Spelling.chooseFrom(name, types.keySet()));
        }
        return type;
    }

    private static String remedyFor(String setting, List<String> valid) {
        if (SafetyRules.SETTINGS.stream().map(Setting::name).anyMatch(setting::equals)) {
            return "It goes with --safety-rules. Add that, or leave the setting out.";
        }
        return valid.isEmpty() ? "Leave it out: there are no settings." : Spelling.chooseFrom(setting, valid);
    }
}
