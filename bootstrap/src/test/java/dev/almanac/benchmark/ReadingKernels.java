package dev.almanac.benchmark;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.application.demand.DemandImport;
import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.domain.series.DemandPanel;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What a row of daily demand costs, from the bytes of a CSV file to the panel. */
@State(Scope.Thread)
public class ReadingKernels {
    private static final int SERIES = 2_000;
    private static final int DAYS = 730;

    @Param
    public Export export = Export.BY_SERIES;

    private byte[] file = {};

    /** How the rows are sorted and written. */
    public enum Export {
        BY_SERIES,
        BY_DATE,
        /** By date, with every key in quotes. */
        QUOTED
    }

    @Setup
    public void writeFile() {
        SyntheticDemand demand = new SyntheticDemand(SERIES, DAYS, 1);
        double[][] quantities =
                IntStream.range(0, SERIES).mapToObj(demand::demandOf).toArray(double[][]::new);
        String quote = export == Export.QUOTED ? "\"" : "";
        StringBuilder text = new StringBuilder("item,location,date,quantity\n");
        for (int row = 0; row < SERIES * DAYS; row++) {
            int series = export == Export.BY_SERIES ? row / DAYS : row % SERIES;
            int day = export == Export.BY_SERIES ? row % DAYS : row / SERIES;
            text.append(
                    quote + SyntheticDemand.itemOf(series) + quote + "," + quote + SyntheticDemand.locationOf(series)
                            + quote + "," + demand.dateOf(day) + "," + (long) quantities[series][day] + "\n");
        }
        file = text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Benchmark
    @OperationsPerInvocation(SERIES * DAYS)
    public DemandPanel readRow() {
        Notes unheard = note -> {};
        try (InputTable table =
                new FileFormats().read("demand.csv", new ByteArrayInputStream(file), ReadOptions.DEFAULTS, unheard)) {
            return DemandImport.read(table, DemandOptions.DEFAULTS, unheard);
        }
    }
}
