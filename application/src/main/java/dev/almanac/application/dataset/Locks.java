package dev.almanac.application.dataset;

/**
 * The names that changes are made under, beside that of the data set itself. With them a run need not wait for an
 * upload, nor one partition for another. A change that needs several takes {@link #runs} last.
 */
public record Locks(String dataset) {

    /** For whatever changes a run that is not finished. */
    public String runs() {
        return dataset + "/runs";
    }

    /** Keeps two servers from storing the same partition. */
    public String partition(int number) {
        return dataset + "/" + number;
    }
}
