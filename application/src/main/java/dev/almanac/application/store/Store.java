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
     * until then. Changes under the same name wait for each other, also across servers. A change inside another is part
     * of the outer one, and holds its own name until that ends.
     *
     * @param name that of a data set, which need not exist, or any other text of up to 100 characters
     */
    <T> T change(String name, Supplier<T> work);

    /** The same for work that has no result. */
    default void inChange(String name, Runnable work) {
        change(name, () -> {
            work.run();
            return name;
        });
    }

    /** Forgets a data set and all that belongs to it. */
    void delete(String dataset);
}
