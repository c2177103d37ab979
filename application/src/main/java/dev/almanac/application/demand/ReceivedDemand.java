package dev.almanac.application.demand;

import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.series.SeriesKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A table of demand that has been read, but not yet summed into periods: what a data set stores. */
public final class ReceivedDemand {
    private final DemandImport demand;

    private ReceivedDemand(DemandImport demand) {
        this.demand = demand;
    }

    /** Reads a table in any layout that {@link DemandImport} takes, and says which columns it took for what. */
    public static ReceivedDemand read(RowSource table, DemandOptions options, Notes notes) {
        DemandImport demand = new DemandImport(options).add(InputTable.of(table, notes));
        demand.noteColumns(notes);
        return new ReceivedDemand(demand);
    }

    public List<String> keyColumns() {
        return demand.keyColumns();
    }

    /** Those that have rows, in order. */
    public List<LocalDate> dates() {
        return demand.rows().dates();
    }

    /** What the command line would make of the dates. */
    public Timeline timeline(DemandOptions options) {
        return demand.timeline(options);
    }

    /** What each row stands for, if the dates say so as {@code 2026-W05} does. */
    public Optional<Grain> namedGrain() {
        return Optional.of(demand.namedGrain()).filter(grain -> grain != Grain.DAY);
    }

    public long rowCount() {
        return demand.rowCount();
    }

    public int seriesCount() {
        return demand.rows().seriesCount();
    }

    /** Hands over each series and forgets it. */
    public void drain(BiConsumer<SeriesKey, SalesLines> taker) {
        demand.rows().drain(taker);
    }
}
