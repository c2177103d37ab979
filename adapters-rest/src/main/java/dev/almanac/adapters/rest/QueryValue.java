package dev.almanac.adapters.rest;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. One that is empty counts as not given, and a refusal names the parameter. */
final class QueryValue {
    private enum Flag {
        TRUE,
        FALSE
    }

    private QueryValue() {}

    static <T> Optional<T> read(String name, @Nullable String text, Function<String, T> reader) {
        try {
            return Optional.ofNullable(text).filter(given -> !given.isBlank()).map(reader);
        } catch (BadInputException refusal) {
            throw refusal.at("Parameter " + name);
        }
    }

    static <T> T required(String name, @Nullable String text, Function<String, T> reader) {
        return read(name, text, reader)
                .orElseThrow(() -> new BadInputException("Parameter " + name + " is missing.", "Add it."));
    }

    static <E extends Enum<E>> Optional<E> constant(String name, @Nullable String text, Class<E> type) {
        return read(name, text, given -> Spelling.constantFor(given, type, "valid"));
    }

    /** Values with commas between them. */
    static List<String> list(String name, @Nullable String text) {
        return read(name, text, given -> List.of(given.split(","))).orElse(List.of());
    }

    /** The parameters that a route has, as arguments or as the fields of one. */
    static List<String> namesOf(Method route) {
        return Arrays.stream(route.getParameters())
                .<AnnotatedElement>flatMap(argument -> argument.isAnnotationPresent(BeanParam.class)
                        ? Arrays.stream(argument.getType().getDeclaredFields())
                        : Stream.of(argument))
                .map(element -> element.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .toList();
    }

    static void refuseOthers(Set<String> given, Method route) {
        List<String> known = namesOf(route);
        for (String name : given) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        BadInputException.quote(name) + " is not a parameter.",
                        known.isEmpty() ? "Leave it out." : Spelling.chooseFrom(name, known));
            }
        }
    }

    static Optional<Integer> whole(String name, @Nullable String text, int least, int most) {
        return read(name, text, given -> {
            long value = given.matches("\\d{1,10}") ? Long.parseLong(given) : Long.MIN_VALUE;
            if (value < least || value > most) {
                throw new BadInputException(
                        BadInputException.quote(given) + " is not valid.",
                        "Give a whole number from " + least + " to " + most + ".");
            }
            return (int) value;
        });
    }

    static boolean flag(String name, @Nullable String text) {
        return constant(name, text, Flag.class).orElse(Flag.FALSE) == Flag.TRUE;
    }
}
