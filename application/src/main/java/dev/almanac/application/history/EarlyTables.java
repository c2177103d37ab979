package dev.almanac.application.history;

import dev.almanac.application.table.Notes;

/** The tables that were sent to a data set before its demand had named the key columns. */
public interface EarlyTables {
    /** Stores them under those keys, or refuses. It must be part of the change that stores the first demand. */
    void admit(String dataset, Notes notes);
}
