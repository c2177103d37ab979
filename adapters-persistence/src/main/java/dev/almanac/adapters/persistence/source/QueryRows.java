package dev.almanac.adapters.persistence.source;

import dev.almanac.application.history.DemandSource;
import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A query's result as a table. Its watermark is the column of that name, which is not part of the table, or else date. */
final class QueryRows implements DemandSource.Rows {
    private static final Set<Integer> FRACTIONS =
            Set.of(Types.NUMERIC, Types.DECIMAL, Types.DOUBLE, Types.FLOAT, Types.REAL);

    private final String name;
    private final Connection connection;
    private final ResultSet rows;
    private final Function<SQLException, BadInputException> refusal;
    private final List<String> header = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private final BitSet numbers = new BitSet();
    private final Watermark watermark;
    private long number;

    QueryRows(String name, Connection connection, ResultSet rows, Function<SQLException, BadInputException> refusal)
            throws SQLException {
        this.name = name;
        this.connection = connection;
        this.rows = rows;
        this.refusal = refusal;
        int marked = 0;
        for (int place = 1; place <= rows.getMetaData().getColumnCount(); place++) {
            // Some databases answer in capitals whatever the query says.
            String label = rows.getMetaData().getColumnLabel(place).toLowerCase(Locale.ROOT);
            if (label.equals("watermark") || (label.equals("date") && marked == 0)) {
                marked = place;
            }
            if (!label.equals("watermark")) {
                numbers.set(header.size(), FRACTIONS.contains(rows.getMetaData().getColumnType(place)));
                header.add(label);
                places.add(place);
            }
        }
        if (marked == 0) {
            throw new BadInputException(name + " has no column named date or watermark.", "Name one so in its query.");
        }
        watermark = new Watermark(rows.getMetaData(), marked);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public boolean next() {
        try {
            boolean found = rows.next();
            if (found) {
                number++;
                watermark.see(rows);
            }
            return found;
        } catch (SQLException failure) {
            throw refusal.apply(failure);
        }
    }

    @Override
    public CharSequence cell(int column) {
        try {
            Object value = rows.getObject(places.get(column));
            return value instanceof BigDecimal decimal
                    ? decimal.toPlainString()
                    : value == null ? "" : rows.getString(places.get(column)).strip();
        } catch (SQLException failure) {
            throw refusal.apply(failure);
        }
    }

    @Override
    public boolean isNumber(int column) {
        return numbers.get(column);
    }

    @Override
    public String position() {
        return "row " + number;
    }

    @Override
    public Optional<String> watermark() {
        return watermark.text();
    }

    @Override
    public void close() {
        try (connection) {
            connection.rollback();
        } catch (SQLException failure) {
            throw refusal.apply(failure);
        }
    }
}
