package dev.almanac.application.runs;

import dev.almanac.application.dataset.Shelves;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What a run that succeeded came to, when it was published.
 *
 * @param planDate the day on which its plan was made
 */
public record RunSummary(LocalDate planDate, Tally tally, List<String> notes) {
    public static Optional<RunSummary> of(Store store, Run run) {
        return store.blocks()
                .find(new Shelves(run.dataset()).summary(run.number()), Shelves.WHOLE)
                .map(Unpacker::new)
                .map(in -> new RunSummary(in.date(), Tally.unpack(in), in.list(in::text)));
    }

    Block toBlock() {
        Packer out = new Packer();
        return tally.packInto(out.date(planDate)).list(notes, out::text).toBlock(Shelves.WHOLE);
    }
}
