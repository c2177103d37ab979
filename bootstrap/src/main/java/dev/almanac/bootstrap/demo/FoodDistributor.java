package dev.almanac.bootstrap.demo;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Three years of synthetic sales of three depots, with their stock, as CSV. The same day always gives the same tables. */
final class FoodDistributor {
    private static final List<String> DEPOTS = List.of("Bristol", "Glasgow", "Leeds");
    private static final double[] DEPOT_SIZES = {1, 0.6, 1.5};
    private static final double[] WEEKDAYS = {0.9, 0.85, 0.9, 1.1, 1.4, 1.25, 0.6};
    private static final int WEEKS_BETWEEN_PROMOTIONS = 11;

    /**
     * @param daily what a middling depot sells on a middling day
     * @param summer the share by which July lies over that, and January under it
     * @param christmas the factor in the ten days before it
     */
    private record Item(
            String name,
            String category,
            String supplier,
            double daily,
            double summer,
            double christmas,
            int leadDays,
            int pack,
            int shelfDays,
            double cost) {}

    private static final List<Item> ITEMS = List.of(
            new Item("Whole milk 2 l", "Dairy", "Vale Dairies", 180, 0, 1.2, 2, 6, 12, 1.05),
            new Item("Double cream 300 ml", "Dairy", "Vale Dairies", 35, 0.1, 3, 2, 12, 14, 0.9),
            new Item("Cheddar 350 g", "Dairy", "Vale Dairies", 48, -0.05, 1.6, 4, 12, 60, 2.1),
            new Item("Greek yoghurt 500 g", "Dairy", "Vale Dairies", 40, 0.15, 0.8, 3, 6, 21, 0.95),
            new Item("Plain flour 1.5 kg", "Dry goods", "Northern Mills", 26, -0.15, 1.9, 7, 10, 0, 0.7),
            new Item("Porridge oats 1 kg", "Dry goods", "Northern Mills", 22, -0.4, 1, 7, 12, 0, 0.85),
            new Item("Basmati rice 1 kg", "Dry goods", "Harbour Imports", 30, 0, 0.9, 21, 20, 0, 1.4),
            new Item("Penne 500 g", "Dry goods", "Harbour Imports", 55, -0.05, 0.9, 14, 24, 0, 0.45),
            new Item("Saffron 1 g", "Dry goods", "Harbour Imports", 0.3, 0, 2, 21, 5, 0, 4.8),
            new Item("Olive oil 1 l", "Tins and jars", "Harbour Imports", 14, 0.2, 1.2, 21, 12, 0, 5.6),
            new Item("Chopped tomatoes 400 g", "Tins and jars", "Harbour Imports", 90, -0.1, 1, 14, 24, 0, 0.35),
            new Item("Tomato soup 400 g", "Tins and jars", "Kettle Foods", 45, -0.55, 0.9, 5, 24, 0, 0.6),
            new Item("Mincemeat 410 g", "Tins and jars", "Kettle Foods", 2, -0.9, 9, 5, 6, 0, 1.1),
            new Item("Truffle paste 90 g", "Tins and jars", "Kettle Foods", 0.15, 0, 4, 10, 6, 0, 6.5),
            new Item("Vanilla ice cream 1 l", "Frozen", "Polar Cold Store", 28, 0.65, 1.4, 5, 8, 0, 1.8),
            new Item("Garden peas 900 g", "Frozen", "Polar Cold Store", 38, -0.1, 1.5, 5, 12, 0, 0.95),
            new Item("Beef burgers 8 pack", "Frozen", "Polar Cold Store", 17, 0.5, 0.7, 5, 10, 0, 3.2),
            new Item("Sparkling water 6 x 1 l", "Drinks", "Spring Drinks", 60, 0.35, 1.3, 3, 20, 0, 1.5),
            new Item("Orange juice 1 l", "Drinks", "Spring Drinks", 70, 0.05, 1.5, 3, 12, 28, 0.9),
            new Item("Ginger beer 330 ml", "Drinks", "Spring Drinks", 20, 0.3, 1.8, 3, 24, 0, 0.4));

    private final LocalDate today;

    /** An item at a depot. Its number seeds its chances. */
    private record Line(int number, Item item, String depot, double daily) {
        String key() {
            return item.name() + "," + depot;
        }
    }

    FoodDistributor(LocalDate today) {
        this.today = today;
    }

    LocalDate firstDay() {
        return today.minusYears(3);
    }

    String sales(LocalDate from, LocalDate until) {
        return table("item,location,date,quantity", lines().flatMap(line -> from.datesUntil(until)
                .map(day -> line.key() + "," + day + "," + sold(line, day))));
    }

    String attributes() {
        return table("item,category", ITEMS.stream().map(item -> item.name() + "," + item.category()));
    }

    String promotions() {
        return table("item,name,from,to,value", ITEMS.stream().flatMap(item -> firstDay()
                .datesUntil(today.plusWeeks(WEEKS_BETWEEN_PROMOTIONS))
                .filter(day -> isPromoted(item, day))
                .map(day -> item.name() + ",promotion," + day + "," + day + ",1")));
    }

    /** From three days of sales to twice the cover period, and far too much of a few. */
    String stock() {
        return table(
                "item,location,on_hand,lead_time_days,review_days,pack_size,shelf_life_days,supplier,unit_cost",
                lines().map(line -> {
                    Item item = line.item();
                    int reviewDays = item.shelfDays() > 0 ? 2 : 7;
                    double days = line.number() % 23 == 5
                            ? 200
                            : 3 + new SplittableRandom(line.number()).nextDouble(2.0 * (item.leadDays() + reviewDays));
                    return Stream.of(
                                    line.key(),
                                    Math.round(days
                                            * expected(line, today.minusWeeks(2))
                                            / WEEKDAYS[today.getDayOfWeek().ordinal()]),
                                    item.leadDays(),
                                    reviewDays,
                                    item.pack(),
                                    item.shelfDays() > 0 ? item.shelfDays() : "",
                                    item.supplier(),
                                    item.cost())
                            .map(String::valueOf)
                            .collect(Collectors.joining(","));
                }));
    }

    String openOrders() {
        return table(
                "item,location,reference,quantity,due_date",
                lines().filter(line -> line.item().leadDays() >= 14)
                        .map(line -> line.key() + ",PO-" + (7000 + line.number()) + ","
                                + line.item().pack()
                                        * (1
                                                + Math.round(7
                                                        * line.daily()
                                                        / line.item().pack())) + ","
                                + today.plusDays(line.number() % 12 - 1L)));
    }

    private long sold(Line line, LocalDate day) {
        SplittableRandom chance = new SplittableRandom(line.number() * 100_000L + day.toEpochDay());
        double mean = expected(line, day) * Math.exp(0.12 * chance.nextGaussian());
        // For the exceptions to show: a new customer at one depot, and one large order at another.
        mean *= line.number() == 21 && day.isAfter(today.minusDays(7))
                ? 2
                : line.number() == 32 && day.equals(today.minusDays(3)) ? 4 : 1;
        long count = 0;
        for (double time = chance.nextExponential(); time < mean; time += chance.nextExponential()) {
            count++;
        }
        return count;
    }

    private double expected(Line line, LocalDate day) {
        Item item = line.item();
        boolean december = day.getMonth() == Month.DECEMBER;
        double christmas = december && day.getDayOfMonth() == 25
                ? 0
                : december && day.getDayOfMonth() >= 15 && day.getDayOfMonth() < 25 ? item.christmas() : 1;
        double season = 1 - item.summer() * Math.cos(2 * Math.PI * (day.getDayOfYear() - 15) / day.lengthOfYear());
        return line.daily()
                * WEEKDAYS[day.getDayOfWeek().ordinal()]
                * season
                * christmas
                * (isPromoted(item, day) ? 1.7 : 1);
    }

    private static boolean isPromoted(Item item, LocalDate day) {
        int number = ITEMS.indexOf(item);
        return number % 3 == 2 && (day.toEpochDay() / 7 + number) % WEEKS_BETWEEN_PROMOTIONS == 0;
    }

    private static Stream<Line> lines() {
        return IntStream.range(0, ITEMS.size() * DEPOTS.size()).mapToObj(number -> {
            Item item = ITEMS.get(number / DEPOTS.size());
            return new Line(
                    number,
                    item,
                    DEPOTS.get(number % DEPOTS.size()),
                    item.daily() * DEPOT_SIZES[number % DEPOTS.size()]);
        });
    }

    private static String table(String header, Stream<String> rows) {
        return rows.collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
