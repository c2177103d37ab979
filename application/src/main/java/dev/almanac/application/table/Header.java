package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's columns under the names that people give them, and remembers which were asked for. */
public final class Header {
    private final InputTable table;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private final List<Column> namedAsAmounts;
    private final Set<Column> used = new HashSet<>();

    /** The columns found under other names. They stand in for no second name, but may be asked for again. */
    private final Map<String, List<Column>> standIns = new HashMap<>();

    public Header(RowSource rows) {
        table = InputTable.viewOf(rows);
        Question unsettled = table.storage().question();
        if (unsettled != null) {
            throw table.ask(unsettled).at(table.name());
        }
        for (String name : rows.header()) {
            columns.add(new Column(
                    table, columns.size(), name, table.options().meaningOf(name).orElse(null)));
            namesakes.merge(normalised(name), 1, Integer::sum);
        }
        namedAsAmounts = columns.stream().filter(Column::isNamedAsAmount).toList();
        columns.forEach(column -> readAsOne(List.of(column)));
    }

    /** The column of this name, or the one that the user gave for it, or the one under a usual name for the same. */
    public Optional<Column> find(String name) {
        List<Column> found = findAll(name);
        if (found.size() > 1) {
            throw ask(new Question(
                    "any of " + listed(found) + " may be " + BadInputException.quote(name) + ".",
                    ReadOption.COLUMN.toString(),
                    found.stream().map(column -> name + "=" + column.name()).toList()));
        }
        return found.stream().findFirst();
    }

    /** As {@link #find}, for an amount that may be spread over several columns. */
    public List<Column> findAll(String name) {
        List<Column> found = standIns.getOrDefault(name, named(name));
        if (found.isEmpty()) {
            found = alike(name);
            if (!found.isEmpty()) {
                standIns.put(name, found);
                table.remark("read " + listed(found) + " as " + BadInputException.printable(name) + ".");
            }
        }
        found.forEach(this::use);
        return found;
    }

    public Column require(String name, String remedy) {
        return find(name).orElseThrow(() -> missing(name, remedy));
    }

    /** The columns for another table's keys. No column stands in for a key while another key has its very name. */
    public List<Optional<Column>> findKeys(List<String> names) {
        names.forEach(name -> named(name).forEach(this::use));
        return names.stream().map(this::find).toList();
    }

    /** As {@link #findKeys}, for a table that must have them all. */
    public List<Column> requireKeys(List<String> names, String remedy) {
        List<Optional<Column>> found = findKeys(names);
        return IntStream.range(0, names.size())
                .mapToObj(key -> found.get(key).orElseThrow(() -> missing(names.get(key), remedy)))
                .toList();
    }

    /** The columns that the user gave for this name, or else the one that has it. None is marked as used. */
    public List<Column> named(String name) {
        List<Column> given = table.options().columns().entrySet().stream()
                .filter(names -> Meaning.isSameName(names.getKey(), name))
                .flatMap(names -> names.getValue().stream())
                .flatMap(theirs -> spelt(theirs).stream())
                .distinct()
                .toList();
        return given.isEmpty() ? spelt(name) : given;
    }

    /** Those of the columns whose names say this best. */
    public static List<Column> bestNamed(Meaning meaning, List<Column> columns) {
        int best = columns.stream()
                .mapToInt(column -> column.rankAs(meaning))
                .min()
                .orElse(Meaning.NO_MATCH);
        return columns.stream()
                .filter(column -> best != Meaning.NO_MATCH && column.rankAs(meaning) == best)
                .toList();
    }

    /** Marks a column as read. */
    public Column use(Column column) {
        requireUnique(column);
        used.add(column);
        return column;
    }

    /** The columns that nobody has asked for yet, with those that have no name. */
    public List<Column> unused() {
        return columns.stream().filter(column -> !used.contains(column)).toList();
    }

    /** The columns that nobody has asked for yet. One without a name, such as a data frame's index, is passed over. */
    public List<Column> others() {
        List<Column> others = unusedWithName();
        others.forEach(this::requireUnique);
        return others;
    }

    /** Tells the user of such columns, since a misspelt name would otherwise pass for a default. */
    public void noteOthers(Notes notes) {
        if (!unusedWithName().isEmpty()) {
            notes.add(table.name() + ": columns not used: " + listed(unusedWithName()) + ".");
        }
    }

    /** Has the columns read as one in deciding between decimal points and commas. */
    public void readAsOne(List<Column> amounts) {
        NumberStyle style = new NumberStyle(table, amounts, namedAsAmounts);
        amounts.forEach(column -> column.readNumbersAs(style));
    }

    /** A reader for the columns' names, which are dates. */
    public DateStyle datesNaming(List<Column> periods) {
        return new DateStyle(table, false, wantsMore -> {
            Iterator<Column> each = periods.iterator();
            boolean goOn = true;
            while (goOn && each.hasNext()) {
                goOn = wantsMore.test(each.next().name());
            }
        });
    }

    public BadInputException refusal(String problem, String remedy) {
        return new BadInputException(problem, remedy).at(table.name() + ", header");
    }

    public BadInputException ask(Question question) {
        return table.ask(question).at(table.name() + ", header");
    }

    /** Whether text is what a report writes in front of a sum. */
    public static boolean labelsATotal(String text) {
        return RowKind.namesATotal(text);
    }

    /** The first dozen names, as a message shows them. */
    public static String listed(List<Column> columns) {
        int most = 12;
        return columns.stream()
                        .limit(most)
                        .map(column -> BadInputException.quote(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > most ? " and more" : "");
    }

    private BadInputException missing(String name, String remedy) {
        List<Column> named = columns.stream()
                .filter(column -> !column.name().isEmpty() && !column.name().equals(PackedTable.ROW_KEY))
                .toList();
        return refusal(
                "there is no column " + BadInputException.quote(name) + " among " + listed(named) + ".",
                remedy + " If it has another name, give " + ReadOption.COLUMN + " "
                        + BadInputException.quote(name + "=NAME") + ".");
    }

    private List<Column> spelt(String name) {
        String normalised = normalised(name);
        List<Column> same = columns.stream()
                .filter(column -> normalised(column.name()).equals(normalised))
                .toList();
        return same.isEmpty()
                ? columns.stream()
                        .filter(column -> Meaning.isSameName(column.name(), name))
                        .toList()
                : same;
    }

    /** Only Almanac's own names have kin, and those of items and locations: "Ship Date" must not find "Order Date". */
    private List<Column> alike(String name) {
        Optional<Meaning> meaning = Stream.of(Meaning.values())
                .filter(known -> known.column().equals(name))
                .findFirst()
                .or(() -> table.options().meaningOf(name).filter(Meaning::isItemOrLocation));
        if (meaning.isEmpty()) {
            return List.of();
        }
        List<Column> given = named(meaning.get().column()).stream()
                .filter(column -> !used.contains(column))
                .toList();
        return given.isEmpty() ? bestNamed(meaning.get(), unused()) : given;
    }

    private List<Column> unusedWithName() {
        return unused().stream().filter(column -> !column.name().isEmpty()).toList();
    }

    private void requireUnique(Column column) {
        if (!column.name().isEmpty() && namesakes.getOrDefault(normalised(column.name()), 0) > 1) {
            throw refusal(
                    "two columns are named " + BadInputException.quote(column.name()) + ".", "Rename or remove one.");
        }
    }

    private static String normalised(String name) {
        return Column.composed(name).toLowerCase(Locale.ROOT).strip().replace(' ', '_');
    }
}
