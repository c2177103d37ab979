package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.store.Run;
import dev.almanac.domain.input.BadInputException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The right to work on a run. It is lost when the run ends, as by being cancelled, or when the server stops. */
record Claim(Catalog catalog, Run run, BooleanSupplier stopping) {
    static final class Lost extends RuntimeException {}

    /** The run as it stands. */
    Run check() {
        return stored().filter(held -> !stopping.getAsBoolean()).orElseThrow(Lost::new);
    }

    <T> T change(Supplier<T> work) {
        return catalog.store().change(run.dataset(), () -> {
            check();
            return work.get();
        });
    }

    void fail(String why) {
        catalog.store().inChange(run.dataset(), () -> stored().ifPresent(held -> catalog.store()
                .runs()
                .put(held.ended(Run.Status.FAILED, catalog.now(), BadInputException.printable(why)))));
    }

    private Optional<Run> stored() {
        return catalog.store()
                .runs()
                .find(run.dataset(), run.number())
                .filter(held -> held.status() == Run.Status.RUNNING);
    }
}
