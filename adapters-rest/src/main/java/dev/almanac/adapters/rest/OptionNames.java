package dev.almanac.adapters.rest;

import dev.almanac.application.planning.StockCells;
import dev.almanac.application.table.ReadOption;
import dev.almanac.domain.input.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Messages name the command line's options. Here {@code --week-start} is the parameter or setting {@code weekStart}. */
final class OptionNames {
    private static final Pattern OPTION = Pattern.compile("(?<=^|[ (])--([a-z]+(?:-[a-z]+)*)");
    private static final Pattern NEXT_WORD = Pattern.compile("-([a-z])");

    /** Only names that are known are changed, since a message may also hold a user's text. */
    private static final Map<String, String> HERE = spellings();

    private OptionNames() {}

    static String respelt(String message) {
        return OPTION.matcher(message).replaceAll(option -> HERE.getOrDefault(option.group(), option.group()));
    }

    static List<String> respelt(List<String> notes) {
        return notes.stream().map(OptionNames::respelt).toList();
    }

    private static Map<String, String> spellings() {
        Map<String, String> here = new HashMap<>();
        Stream.concat(
                        Stream.of(ReadOption.values()).map(Spelling::wordFor),
                        Stream.of(
                                "as-of",
                                "date-column",
                                "exact-keys",
                                "from",
                                "grain",
                                "horizon",
                                "keys",
                                "last-errors",
                                "method",
                                "origins",
                                "period",
                                "quantiles",
                                "quantity-column",
                                "refit-days",
                                "safety-rules",
                                "sum-by",
                                "week-ending",
                                "week-start",
                                "where",
                                "workdays"))
                .forEach(name -> here.put("--" + name, NEXT_WORD.matcher(name).replaceAll(letter -> letter.group(1)
                        .toUpperCase(Locale.ROOT))));
        StockCells.columnsWithDefaults()
                .forEach(column -> here.put("--" + column.replace('_', '-'), "the setting stock." + column));
        here.put("--in-stock", "the demand, as its column in_stock");
        return Map.copyOf(here);
    }
}
