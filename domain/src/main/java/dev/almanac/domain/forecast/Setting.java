package dev.almanac.domain.forecast;

import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something about a method that a user may choose with {@code --set name=value}. */
public final class Setting<T> {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d{1,2})?");

    private final String name;
    private final String meaning;
    private final String validValues;
    private final Function<String, Optional<T>> reader;
    private final @Nullable String defaultValue;

    private Setting(
            String name,
            String meaning,
            String validValues,
            Function<String, Optional<T>> reader,
            @Nullable String defaultValue) {
        this.name = name;
        this.meaning = meaning;
        this.validValues = validValues;
        this.reader = reader;
        this.defaultValue = defaultValue;
    }

    /** A setting of any kind. The reader gives nothing for text that is not valid. */
    public static <T> Setting<T> of(
            String name, String meaning, String validValues, Function<String, Optional<T>> reader) {
        return new Setting<>(name, meaning, validValues, reader, null);
    }

    /** A number from {@code least} to {@code most}, both included. */
    public static Setting<Double> number(String name, double least, double most, String meaning) {
        return of(name, meaning, plain(least) + " to " + plain(most), text -> numberIn(text)
                .filter(x -> x >= least && x <= most));
    }

    public static Setting<Integer> whole(String name, int least, int most, String meaning) {
        return of(name, meaning, "a whole number from " + least + " to " + most, text -> numberIn(text)
                .filter(x -> x >= least && x <= most && x == Math.rint(x))
                .map(Double::intValue));
    }

    public static Setting<Boolean> flag(String name, String meaning) {
        return of(name, meaning, "true or false", text -> Optional.of(text.toLowerCase(Locale.ROOT))
                .filter(List.of("true", "false")::contains)
                .map(Boolean::valueOf));
    }

    /** One of an enum's constants, named as {@link Spelling#wordFor(Enum)} spells them. */
    public static <E extends Enum<E>> Setting<E> choice(String name, Class<E> type, String meaning) {
        List<E> constants = List.of(type.getEnumConstants());
        String words = constants.stream().map(Spelling::wordFor).collect(Collectors.joining(" or "));
        return of(name, meaning, words, text -> constants.stream()
                .filter(constant -> Spelling.wordFor(constant).equalsIgnoreCase(text))
                .findFirst());
    }

    /** The plain decimal number that the text holds, if it holds one. */
    public static Optional<Double> numberIn(String text) {
        return Optional.of(text.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(Double::isFinite);
    }

    /** The same setting with a default, written as a user would write it. */
    public Setting<T> byDefault(String value) {
        return new Setting<>(name, meaning, validValues, reader, value);
    }

    public String name() {
        return name;
    }

    /** What it does and, if it has no default, what happens without it. */
    public String meaning() {
        return meaning;
    }

    public String validValues() {
        return validValues;
    }

    public Optional<String> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    T read(String text) {
        return reader.apply(text.strip())
                .orElseThrow(() -> new BadInputException(
                        "The setting " + name + " cannot be " + BadInputException.quote(text) + ".",
                        "Use " + validValues + "."));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
