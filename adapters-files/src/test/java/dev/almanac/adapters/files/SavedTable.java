package dev.almanac.adapters.files;

import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.RowSink;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One synthetic table, saved in a random combination of forms. The JDK formats its dates and numbers. */
final class SavedTable {
    private static final List<String> ITEMS = List.of("007", "Crème, brûlée; \"fine\"", "NA");
    private static final LocalDate FIRST = LocalDate.of(2026, 2, 9);
    private static final double[][] DEMAND = {
        {1, 1200.5, 0, Double.NaN, 3, 0.25}, {12_000, 2, 3, 4, -5, 6}, {7, 0, 0, 1.125, 0, 1_234_567}
    };

    /** What every form must be read as. The return outweighs its day's sales. */
    static final List<String> SERIES = List.of(
            "007 2026-02-09: 1 1200.5 0 ? 3 0.25",
            "Crème, brûlée; \"fine\" 2026-02-09: 12000 2 3 4 ? 6",
            "NA 2026-02-09: 7 0 0 1.125 0 1234567");

    private final Random random;
    private final List<String> names;
    private final Function<LocalDate, String> dates;
    private final DecimalFormat numbers;
    private final String unknown;

    SavedTable(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        names = List.of(any(
                        "item date quantity",
                        "SKU DAY QTY",
                        "Artikel Datum Menge",
                        "Produit Date Quantité",
                        "Artículo Fecha Cantidad",
                        "unique_id ds y",
                        "item_id timestamp demand")
                .split(" "));
        String pattern = any(
                "yyyy-MM-dd",
                "yyyy-MM-dd'T'08:30:00",
                "yyyyMMdd",
                "dd/MM/yyyy",
                "M/d/yyyy",
                "M/d/yy",
                "dd.MM.yy",
                "d.M.yyyy",
                "d MMMM yyyy",
                "dd-MMM-yy",
                "MMM d, yyyy",
                "week",
                "serial");
        Locale language = any(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("es"));
        dates = switch (pattern) {
            case "week" -> DateTimeFormatter.ISO_WEEK_DATE::format;
            case "serial" -> day -> Long.toString(day.toEpochDay() + 25_569);
            default -> DateTimeFormatter.ofPattern(pattern, language)::format;
        };
        numbers = new DecimalFormat(
                any("0.###", "0.000", "#,##0.###", "#,##0.###;(#)", "#,##0.###;#-"),
                DecimalFormatSymbols.getInstance(
                        any(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))));
        unknown = any("", "NA", "NULL", "-");
    }

    byte[] bytes() {
        List<List<Object>> rows =
                switch (random.nextInt(4)) {
                    case 0 -> columnPerPeriod();
                    case 1 -> columnPerItem();
                    default -> rowPerDay();
                };
        int container = random.nextInt(10);
        if (container > 0) {
            decorate(rows);
        }
        byte[] bytes = container == 0
                ? typed(OutputFormat.PARQUET, rows)
                : container == 1 ? typed(OutputFormat.XLSX, rows) : text(rows);
        return random.nextInt(4) == 0 ? Reading.gzip(bytes) : bytes;
    }

    private List<List<Object>> rowPerDay() {
        boolean priced = random.nextBoolean();
        List<List<Object>> rows = new ArrayList<>();
        for (int item = 0; item < ITEMS.size(); item++) {
            for (int day = 0; day < DEMAND[item].length; day++) {
                String name = Normalizer.normalize(ITEMS.get(item), any(Normalizer.Form.NFC, Normalizer.Form.NFD));
                if (DEMAND[item][day] != 0 || random.nextBoolean()) {
                    rows.add(List.of(name, FIRST.plusDays(day), DEMAND[item][day], 1.5 + day));
                }
            }
        }
        Collections.shuffle(rows, random);
        rows.add(0, List.of(names.get(0), names.get(1), names.get(2), "Unit price"));
        List<Integer> order = new ArrayList<>(priced ? List.of(0, 1, 2, 3) : List.of(0, 1, 2));
        Collections.shuffle(order, random);
        rows.replaceAll(row -> order.stream().map(row::get).toList());
        return rows;
    }

    private List<List<Object>> columnPerPeriod() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(row(names.get(0), IntStream.range(0, DEMAND[0].length).mapToObj(FIRST::plusDays)));
        for (int item = 0; item < ITEMS.size(); item++) {
            rows.add(row(ITEMS.get(item), DoubleStream.of(DEMAND[item]).boxed()));
        }
        return rows;
    }

    private List<List<Object>> columnPerItem() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(row(names.get(1), ITEMS.stream()));
        IntStream.range(0, DEMAND[0].length)
                .forEach(day ->
                        rows.add(row(FIRST.plusDays(day), Stream.of(DEMAND).map(item -> item[day]))));
        return rows;
    }

    private void decorate(List<List<Object>> rows) {
        int width = rows.get(0).size();
        if (random.nextBoolean()) {
            rows.add(2, rows.get(0));
        }
        if (random.nextBoolean()) {
            rows.add(1 + random.nextInt(rows.size()), Collections.nCopies(width, ""));
        }
        if (random.nextBoolean()) {
            rows.add(row(
                    any("Total", "Summe", "Total général"),
                    Stream.concat(Collections.nCopies(width - 2, "").stream(), Stream.of(99.5))));
        }
        if (random.nextBoolean()) {
            rows.add(0, row("Sales by day", Collections.nCopies(any(0, width - 1), "").stream()));
        }
        if (random.nextBoolean()) {
            rows.replaceAll(row -> row("", row.stream()));
        }
    }

    private byte[] text(List<List<Object>> rows) {
        String delimiter = any(",", ";", "\t", "|");
        String padding = any("", "", " ", "\u00A0");
        boolean allQuoted = random.nextBoolean();
        String lineEnd = any("\n", "\r\n", "\r");
        String text = any("", "", "sep=" + delimiter + lineEnd)
                + rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> padding + written(cell) + padding)
                                .map(cell -> allQuoted || cell.contains(delimiter) || cell.contains("\"")
                                        ? '"' + cell.replace("\"", "\"\"") + '"'
                                        : cell)
                                .collect(Collectors.joining(delimiter)))
                        .collect(Collectors.joining(lineEnd))
                + any("", lineEnd);
        Charset charset = Charset.forName(any("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        return charset.name().startsWith("UTF")
                ? (any("", "\uFEFF") + text).getBytes(charset)
                : Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replace('\u202F', '\u00A0')
                        .getBytes(charset);
    }

    private byte[] typed(OutputFormat format, List<List<Object>> rows) {
        return Reading.written(format, sink -> {
            sink.header(rows.get(0).stream().map(this::written).toList());
            for (List<Object> row : rows.subList(1, rows.size())) {
                for (Object cell : row) {
                    if (cell instanceof Double number) {
                        write(number, sink);
                    } else if (cell instanceof LocalDate day && !row.equals(rows.get(0))) {
                        sink.date(day);
                    } else {
                        sink.text(written(cell));
                    }
                }
                sink.endRow();
            }
        });
    }

    private static void write(double number, RowSink sink) {
        if (Double.isNaN(number)) {
            sink.empty();
        } else {
            sink.decimal(BigDecimal.valueOf(number));
        }
    }

    private String written(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? unknown : numbers.format(number);
        }
        return cell instanceof LocalDate day ? dates.apply(day) : cell.toString();
    }

    private static List<Object> row(Object first, Stream<?> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
