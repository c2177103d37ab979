package dev.almanac.application.store;

import java.util.function.Supplier;

/** Port: where a server keeps everything. Many threads use it at once, and each call is atomic by itself. */
public interface Store {
    Datasets datasets();

    Blocks blocks();

    Runs runs();

    Proposals proposals();

    Alerts alerts();

    Orders orders();

    Decisions decisions();

    /**
     * Does the work on this thread as one transaction: durable on return, undone if it throws, and unseen by others
     * until then. Changes under the same name wait for each other, also across servers, whether or not such a data set
     * exists. A change inside another is part of the outer one.
     */
    <T> T change(String dataset, Supplier<T> work);

    /** The same for work that has no result. */
    default void inChange(String dataset, Runnable work) {
        change(dataset, () -> {
            work.run();
            return dataset;
        });
    }

    /** Forgets a data set and all that belongs to it. */
    void delete(String dataset);
}
