package dev.almanac.application.dataset;

import dev.almanac.application.store.Shelf;
import dev.almanac.domain.series.SeriesKey;

/** Where each kind of a data set's blocks lies. These names are stored, so they never change. */
public record Shelves(String dataset) {
    /** The key of the one block on a shelf that is about the data set or a run as a whole. */
    public static final SeriesKey WHOLE = SeriesKey.of();

    public Shelf layout() {
        return shelf("layout", 0);
    }

    /** A block for each series that has demand. */
    public Shelf series() {
        return shelf("series", 0);
    }

    public Shelf demand(int page) {
        return shelf("demand", page);
    }

    /** By location, the last date that it has sent. */
    public Shelf locations() {
        return shelf("location", 0);
    }

    /** By idempotency key, what an upload held and what it was answered. */
    public Shelf receipts() {
        return shelf("receipt", 0);
    }

    /** By the name of a source, how far it has been read. */
    public Shelf watermarks() {
        return shelf("watermark", 0);
    }

    /** A block for each table of stock, orders, lots, drivers or attributes that is still kept. */
    public Shelf inputTables() {
        return shelf("input-table", 0);
    }

    /** The rows of the table that came with this revision. */
    public Shelf input(long revision) {
        return shelf("input", revision);
    }

    /** The cells of a table that came before any demand. */
    public Shelf waiting(String table) {
        return shelf("waiting-" + table, 0);
    }

    public Shelf overrides() {
        return shelf("override", 0);
    }

    /** By date, how good the forecasts turned out. */
    public Shelf accuracy() {
        return shelf("accuracy", 0);
    }

    public Shelf snapshot(long run) {
        return shelf("snapshot", run);
    }

    public Shelf preparation(long run) {
        return shelf("preparation", run);
    }

    /** An empty block for each series that only the attributes know of. */
    public Shelf newItems(long run) {
        return shelf("new-item", run);
    }

    /** What the surveys of a method that is still learning have found. */
    public Shelf findings(long run) {
        return shelf("finding", run);
    }

    /** What the method has learnt from all series together. */
    public Shelf learnt(long run) {
        return shelf("learnt", run);
    }

    /** A block for each partition that is done. */
    public Shelf partitions(long run) {
        return shelf("partition", run);
    }

    public Shelf summary(long run) {
        return shelf("summary", run);
    }

    public Shelf states(long run) {
        return shelf("state", run);
    }

    public Shelf forecasts(long run) {
        return shelf("forecast", run);
    }

    private Shelf shelf(String kind, long number) {
        return new Shelf(dataset, kind, number);
    }
}
