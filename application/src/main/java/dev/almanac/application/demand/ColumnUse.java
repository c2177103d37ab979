package dev.almanac.application.demand;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a column was read as.
 *
 * @param form how its cells were written, such as "day first" or "decimal comma"; empty for the plain form
 */
public record ColumnUse(String name, Role role, String form) {
    public enum Role {
        KEY,
        DATE,
        QUANTITY,
        STOCK_FLAG,
        NOT_USED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Columns of one role and form in words, such as {@code "Datum" as date (day first)}. */
    public static List<String> describe(List<ColumnUse> uses) {
        Map<String, List<String>> namesByUse = new LinkedHashMap<>();
        for (ColumnUse use : uses) {
            String words = (use.role == Role.NOT_USED ? " " : " as ")
                    + use.role
                    + (use.form.isEmpty() ? "" : " (" + use.form + ")");
            namesByUse.computeIfAbsent(words, unused -> new ArrayList<>()).add(BadInputException.quote(use.name));
        }
        return namesByUse.entrySet().stream()
                .map(use -> listed(use.getValue()) + use.getKey())
                .toList();
    }

    private static String listed(List<String> names) {
        return names.size() <= 20
                ? String.join(", ", names)
                : Notes.count(names.size(), "column") + " from " + names.get(0) + " to " + names.get(names.size() - 1);
    }
}
