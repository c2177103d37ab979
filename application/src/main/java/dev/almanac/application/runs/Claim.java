package dev.almanac.application.runs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Locks;
import dev.almanac.application.store.Run;
import dev.almanac.domain.input.BadInputException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** The right to work on a run. It is lost when the run ends, as by being cancelled, or when the server stops. */
record Claim(Catalog catalog, Run run, BooleanSupplier stopping) {

    static final class Lost extends RuntimeException {}

    /** The run as it stands. */
    Run check() {
        return stored().filter(held -> !stopping.getAsBoolean()).orElseThrow(Lost::new);
    }

    /** A change during which the run cannot end. If it has ended, any change that this one is part of is undone. */
    <T> T change(Function<Run, T> work) {
        return catalog.store().change(new Locks(run.dataset()).runs(), () -> work.apply(check()));
    }

    /** The same, with uploads and decisions kept waiting as well. */
    <T> T changeAlone(Function<Run, T> work) {
        return catalog.store().change(run.dataset(), () -> change(work));
    }

    /** Nothing if the run had ended already. */
    Optional<Run> fail(String why) {
        return catalog.store().change(new Locks(run.dataset()).runs(), () -> {
            Optional<Run> failed = stored().map(
                            held -> held.ended(Run.Status.FAILED, catalog.now(), BadInputException.printable(why)));
            failed.ifPresent(catalog.store().runs()::put);
            return failed;
        });
    }

    private Optional<Run> stored() {
        return catalog.store()
                .runs()
                .find(run.dataset(), run.number())
                .filter(held -> held.finishedAt() == null && held.isSameAs(run));
    }
}
