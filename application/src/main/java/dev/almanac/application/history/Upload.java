package dev.almanac.application.history;

import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.demand.ReceivedDemand;
import dev.almanac.application.demand.SalesLines;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.series.SeriesKey;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;

/** The rows of an upload, summed and packed as they will be stored. That is done before the data set is locked. */
final class Upload {
    /** One series' pages, by their numbers. */
    record Pages(SeriesKey key, NavigableMap<Integer, byte[]> pages) {}

    private final Layout shape;
    private final long rowCount;
    private final List<LocalDate> dates;
    private final List<Pages> series = new ArrayList<>();
    private final Map<SeriesKey, LocalDate> lastDates = new HashMap<>();
    private long unknown;
    private long returned;

    Upload(ReceivedDemand demand, Layout shape) {
        this.shape = shape;
        TimeAxis rows = shape.rowAxis();
        List<LocalDate> sent = demand.dates();
        rowCount = demand.rowCount();
        dates = sent.stream()
                .map(date -> rows.dateOf(rows.periodOf(date)))
                .distinct()
                .toList();
        int[] rowOfDate = dates.stream().mapToInt(rows::periodOf).toArray();
        long firstDay = sent.get(0).toEpochDay();
        int[] dateOfDay = new int[(int) (sent.get(sent.size() - 1).toEpochDay() - firstDay) + 1];
        sent.forEach(date ->
                dateOfDay[(int) (date.toEpochDay() - firstDay)] = Arrays.binarySearch(rowOfDate, rows.periodOf(date)));
        int[] keyOrder = UploadFit.keyOrder(demand.keyColumns(), shape);
        demand.drain((key, lines) -> add(
                StoredText.check(new SeriesKey(
                        Arrays.stream(keyOrder).mapToObj(key.values()::get).toList())),
                lines,
                day -> dateOfDay[(int) (day - firstDay)],
                rowOfDate));
        series.sort(Comparator.comparing(Pages::key));
    }

    long rowCount() {
        return rowCount;
    }

    /** As they are stored, in order. */
    List<LocalDate> dates() {
        return dates;
    }

    List<Pages> series() {
        return series;
    }

    /** By location. */
    Map<SeriesKey, LocalDate> lastDates() {
        return lastDates;
    }

    /** Tells of the quantities that will not count as plain sales. */
    void noteOddities(Notes notes) {
        if (unknown > 0) {
            notes.add("Stored as unknown, not as zero: " + shape.grain().count(unknown)
                    + " without a quantity or out of stock.");
        }
        if (returned > 0) {
            notes.add("Sent below zero: " + shape.grain().count(returned)
                    + " with more returns than sales. A period that stays below zero counts as unknown.");
        }
    }

    /** Whether it was packed for a layout of this shape, which another first upload may have fixed meanwhile. */
    boolean fits(Layout layout) {
        return shape.keyColumns().equals(layout.keyColumns()) && shape.rowAxis().equals(layout.rowAxis());
    }

    /** Tells a repeat from other rows that were sent under the same idempotency key. */
    byte[] fingerprint() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Pages one : series) {
                Packer out = new Packer();
                digest.update(out.key(one.key())
                        .map(one.pages(), number -> out.whole(number), out::bytes)
                        .toBytes());
            }
            return digest.digest();
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every JDK has SHA-256", impossible);
        }
    }

    private void add(SeriesKey key, SalesLines lines, IntUnaryOperator dateOfDay, int[] rowOfDate) {
        double[] totals = lines.totals(dates.size(), dateOfDay);
        BitSet present = new BitSet();
        lines.forEach((day, quantity) -> present.set(dateOfDay.applyAsInt(day)));
        NavigableMap<Integer, byte[]> packed = new TreeMap<>();
        for (int date = present.nextSetBit(0); date >= 0; ) {
            int number = DemandPage.numberOf(rowOfDate[date]);
            DemandPage page = new DemandPage();
            for (; date >= 0 && DemandPage.numberOf(rowOfDate[date]) == number; date = present.nextSetBit(date + 1)) {
                unknown += Double.isNaN(totals[date]) ? 1 : 0;
                returned += totals[date] < 0 ? 1 : 0;
                page.set(rowOfDate[date] - number * DemandPage.ROWS, totals[date]);
            }
            packed.put(number, page.toBytes());
        }

        series.add(new Pages(key, packed));
        lastDates.merge(
                shape.locationOf(key),
                dates.get(present.length() - 1),
                BinaryOperator.maxBy(Comparator.<LocalDate>naturalOrder()));
    }
}
