package dev.almanac.adapters.rest.pages;

import dev.almanac.domain.series.SeriesKey;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An address on this server. Its text has every value encoded, so it is safe in a header or an attribute. */
record Link(String path, List<Map.Entry<String, String>> query) {
    static final String KEY = "key";

    static Link to(String path) {
        return new Link(path, List.of());
    }

    /** A page of a data set, or its overview if the name is empty. */
    static Link to(String dataset, String page) {
        return to("/datasets/" + encoded(dataset) + (page.isEmpty() ? "" : "/" + page));
    }

    /** Whatever else changes a list starts it from its first page again. */
    public Link with(String name, Object value) {
        return without(name).plus(name, value.toString());
    }

    public Link without(String name) {
        return new Link(
                path,
                query.stream()
                        .filter(entry ->
                                !entry.getKey().equals(name) && !entry.getKey().equals(Paged.PAGE))
                        .toList());
    }

    public Link at(String otherPath) {
        return new Link(otherPath, query);
    }

    public Link about(SeriesKey key) {
        Link link = without(KEY);
        for (String part : key.values()) {
            link = link.plus(KEY, part);
        }
        return link;
    }

    @Override
    public String toString() {
        return query.isEmpty()
                ? path
                : query.stream()
                        .map(entry -> encoded(entry.getKey()) + "=" + encoded(entry.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private Link plus(String name, String value) {
        return new Link(
                path,
                Stream.concat(query.stream(), Stream.of(Map.entry(name, value))).toList());
    }
}
