package dev.almanac.domain.forecast;

import dev.almanac.domain.input.BadInputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The settings that a user gave, by name, as typed. */
public record Settings(Map<String, String> given) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        given = Collections.unmodifiableMap(new TreeMap<>(given));
    }

    /** Reads assignments such as {@code alpha=0.2}. */
    public static Settings parse(List<String> assignments) {
        Map<String, String> given = new HashMap<>();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException(
                        "The setting " + BadInputException.quote(assignment) + " has no value.",
                        "Write it as name=value.");
            }
            if (given.put(sides[0].strip(), sides[1]) != null) {
                throw new BadInputException(
                        "The setting " + BadInputException.quote(sides[0]) + " is given twice.", "Keep one of them.");
            }
        }
        return new Settings(given);
    }

    public static Settings of(String... assignments) {
        return parse(List.of(assignments));
    }

    public Settings without(List<Setting<?>> others) {
        Map<String, String> rest = new HashMap<>(given);
        others.forEach(other -> rest.remove(other.name()));
        return new Settings(rest);
    }

    /** The value given, or else the default, if the setting has one. */
    public <T> Optional<T> find(Setting<T> setting) {
        return textOf(setting).map(setting::read);
    }

    Optional<String> textOf(Setting<?> setting) {
        return Optional.ofNullable(given.get(setting.name())).or(setting::defaultValue);
    }

    /** The value of a setting that has a default. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow();
    }

    /** Refuses settings that were given although they have no effect {@code when} something else is so. */
    public void refuse(String when, Setting<?>... idle) {
        for (Setting<?> setting : idle) {
            if (given.containsKey(setting.name())) {
                throw new BadInputException(
                        "The setting " + setting.name() + " has no effect " + when + ".", "Leave it out.");
            }
        }
    }
}
