package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Selection;
import dev.almanac.domain.series.SeriesKey;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The condition of a query. Users' values only ever go in as parameters. */
final class Where {
    private final StringJoiner conditions = new StringJoiner(" and ");
    private final List<Object> values = new ArrayList<>();

    Where(String dataset) {
        add("dataset = ?", dataset);
    }

    /** Adds a condition with one {@code ?}, unless its value is null. */
    Where and(String condition, @Nullable Object value) {
        if (value != null) {
            add(condition, value);
        }
        return this;
    }

    Where and(Selection selection) {
        and("seriesKey > ?", selection.after() == null ? null : KeyText.of(selection.after()));
        and("seriesKey <= ?", selection.through() == null ? null : KeyText.of(selection.through()));
        SeriesKey pattern = selection.pattern();
        if (pattern == null) {
            return this;
        }
        return pattern.values().contains("")
                ? and("seriesKey like ? escape '!'", KeyText.like(pattern))
                : and("seriesKey = ?", KeyText.of(pattern));
    }

    /** A page of the rows. They are detached, so that a long change does not gather them all in its session. */
    <E> List<E> list(PanacheRepositoryBase<E, ?> table, String order, Selection page) {
        PanacheQuery<E> query = table.find(conditions + " order by " + order, values.toArray());
        List<E> rows = query.range(page.skip(), (int) Math.min(Integer.MAX_VALUE - 1L, page.skip() + page.limit() - 1L))
                .list();
        table.getEntityManager().clear();
        return rows;
    }

    long count(PanacheRepositoryBase<?, ?> table) {
        return table.count(conditions.toString(), values.toArray());
    }

    void delete(PanacheRepositoryBase<?, ?> table) {
        table.delete(conditions.toString(), values.toArray());
    }

    private void add(String condition, Object value) {
        values.add(value);
        conditions.add(condition.replace("?", "?" + values.size()));
    }
}
