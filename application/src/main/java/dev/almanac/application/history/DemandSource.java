package dev.almanac.application.history;

import dev.almanac.application.table.RowSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Port: another system that can be asked for its demand. */
public interface DemandSource {
    /** Rows that are still being read, which know the latest mark among them once they have all been seen. */
    interface Rows extends RowSource {
        Optional<String> watermark();
    }

    /** What the configuration calls it. */
    String name();

    /** The data set that it feeds. */
    String dataset();

    /** The rows from a watermark on, or all of them. */
    Rows open(@Nullable String watermark);
}
