package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds a table's columns by name, in any case, and remembers which were asked for. */
public final class Header {
    private final RowSource rows;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Set<Column> used = new HashSet<>();

    /** A column without a name, such as a data frame's index, is passed over. */
    public Header(RowSource rows) {
        this.rows = rows;
        for (int index = 0; index < rows.header().size(); index++) {
            String name = rows.header().get(index);
            if (!name.isEmpty() && columns.put(normalised(name), new Column(rows, index, name)) != null) {
                throw refusal("two columns are named " + BadInputException.quote(name) + ".", "Rename or remove one.");
            }
        }
    }

    public Optional<Column> find(String name) {
        Optional<Column> column = Optional.ofNullable(columns.get(normalised(name)));
        column.ifPresent(used::add);
        return column;
    }

    public Column require(String name, String remedy) {
        return find(name)
                .orElseThrow(() -> refusal(
                        "there is no column " + BadInputException.quote(name) + " among "
                                + listed(List.copyOf(columns.values())) + ".",
                        remedy));
    }

    /** The columns that nobody has asked for yet. */
    public List<Column> others() {
        return columns.values().stream()
                .filter(column -> !used.contains(column))
                .toList();
    }

    /** Tells the user of such columns, since a misspelt name would otherwise pass for a default. */
    public void noteOthers(Notes notes) {
        if (!others().isEmpty()) {
            notes.add(rows.name() + ": columns not used: " + listed(others()) + ".");
        }
    }

    public BadInputException refusal(String problem, String remedy) {
        return new BadInputException(problem, remedy).at(rows.name() + ", header");
    }

    private static String listed(List<Column> columns) {
        int most = 12;
        return columns.stream()
                        .limit(most)
                        .map(column -> BadInputException.quote(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > most ? " and more" : "");
    }

    private static String normalised(String name) {
        return Column.composed(name).toLowerCase(Locale.ROOT).strip().replace(' ', '_');
    }
}
