package dev.almanac.adapters.persistence.store;

import dev.almanac.domain.series.SeriesKey;
import java.util.ArrayList;
import java.util.List;

/** A series' key as one text that sorts as the key does: each part, and after it a character that no part holds. */
final class KeyText {
    static final char END = '\u0001';

    private KeyText() {}

    static String of(SeriesKey key) {
        StringBuilder text = new StringBuilder();
        key.values().forEach(part -> text.append(part).append(END));
        return text.toString();
    }

    static SeriesKey parse(String text) {
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int end = text.indexOf(END, from);
            parts.add(text.substring(from, end));
            from = end + 1;
        }
        return new SeriesKey(parts);
    }

    /** For LIKE, with ! as its escape. A key has as many ends as its pattern, so no wildcard can swallow one. */
    static String like(SeriesKey pattern) {
        return of(new SeriesKey(pattern.values().stream()
                .map(part -> part.isEmpty() ? "%" : part.replaceAll("[!%_]", "!$0"))
                .toList()));
    }
}
