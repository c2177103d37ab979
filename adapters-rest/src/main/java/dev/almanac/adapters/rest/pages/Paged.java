package dev.almanac.adapters.rest.pages;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param first the place of its first row in the whole list, from 1
 */
record Paged<T>(
        List<T> rows,
        int first,
        int total,
        @Nullable Link previous,
        @Nullable Link next) {
    static final String PAGE = "page";

    private static final int SIZE = 50;

    /** A page past the end is the last one, as when its rows have just been approved. */
    static <T> Paged<T> of(List<T> all, Visit visit) {
        int pages = Math.max(1, (all.size() + SIZE - 1) / SIZE);
        int page = Math.max(1, Math.min(pages, visit.read(PAGE, Visit::whole).orElse(1)));
        int from = (page - 1) * SIZE;
        return new Paged<>(
                all.subList(from, Math.min(all.size(), from + SIZE)),
                from + 1,
                all.size(),
                page > 1 ? visit.here().with(PAGE, page - 1) : null,
                page < pages ? visit.here().with(PAGE, page + 1) : null);
    }

    <R> Paged<R> map(Function<T, R> change) {
        return new Paged<>(rows.stream().map(change).toList(), first, total, previous, next);
    }

    public int last() {
        return first + rows.size() - 1;
    }
}
