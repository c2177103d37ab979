package dev.almanac.domain.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A method as users pick it: its name, what it is for, its settings, and how to make it from them. */
public record MethodType(
        String name, String summary, List<Setting<?>> settings, Function<Settings, ForecastMethod> factory) {
    public MethodType {
        settings = List.copyOf(settings);
    }

    /** The method with those of the given settings that it has. */
    public ForecastMethod create(Settings given) {
        settings.forEach(given::find);
        return factory.apply(given);
    }

    /** The settings that hold for this method: those of the given ones that it has, and the defaults of the rest. */
    public Settings inForce(Settings given) {
        Map<String, String> values = new HashMap<>();
        settings.forEach(setting -> given.textOf(setting).ifPresent(text -> values.put(setting.name(), text.strip())));
        return new Settings(values);
    }
}
