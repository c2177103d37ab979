package dev.almanac.adapters.rest;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

    /** A misspelt parameter would otherwise pass for its default. */
    static void refuseOthers(Set<String> given, Class<?>... queries) {
        List<String> known = Arrays.stream(queries)
                .flatMap(query -> Arrays.stream(query.getDeclaredFields()))
                .map(field -> field.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .toList();
        for (String name : given) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        BadInputException.quote(name) + " is not a parameter.", Spelling.chooseFrom(name, known));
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
        return read(name, text, given -> Spelling.constantFor(given, Flag.class, "valid"))
                        .orElse(Flag.FALSE)
                == Flag.TRUE;
    }
}
