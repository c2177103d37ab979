package dev.almanac.application.store;

import java.util.List;

/** Port: the record of decisions, which only ever grows. */
public interface Decisions {
    /** The highest number, or 0. */
    long last(String dataset);

    /** Those with a higher number, in the order of their numbers. */
    List<Decision> after(String dataset, long number, Selection selection);

    long count(String dataset, Selection selection);

    void add(List<Decision> decisions);
}
