package dev.almanac.adapters.persistence.store;

import dev.almanac.adapters.persistence.database.Database;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hibernate.StatelessSession;

/** Locks on names, each held until its transaction ends. */
@ApplicationScoped
class ChangeLocks {
    private final StatelessSession session;
    private final TransactionSynchronizationRegistry transaction;
    private final Database database = Database.configured();
    private final Map<String, Semaphore> inMemory = new ConcurrentHashMap<>();

    private record Release(Semaphore lock) implements Synchronization {
        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            lock.release();
        }
    }

    ChangeLocks(StatelessSession session, TransactionSynchronizationRegistry transaction) {
        this.session = session;
        this.transaction = transaction;
    }

    /** No statement may wait for a row on H2. Nor need one, since no other process has that database. */
    void take(String name) {
        if (database == Database.H2) {
            takeInMemory(name);
        } else {
            takeRow(name);
        }
    }

    private void takeRow(String name) {
        while (session.createNativeQuery("select name from change_lock where name = ?1 for update", String.class)
                .setParameter(1, name)
                .list()
                .isEmpty()) {
            session.createNativeMutationQuery("insert into change_lock (name) values (?1) on conflict do nothing")
                    .setParameter(1, name)
                    .executeUpdate();
        }
    }

    private void takeInMemory(String name) {
        Semaphore lock = inMemory.computeIfAbsent(name, unused -> new Semaphore(1, true));
        if (transaction.getResource(lock) != null) {
            return;
        }
        await(lock, name);
        try {
            transaction.putResource(lock, name);
            transaction.registerInterposedSynchronization(new Release(lock));
        } catch (RuntimeException alreadyFailed) {
            lock.release();
            throw alreadyFailed;
        }
    }

    private static void await(Semaphore lock, String name) {
        try {
            if (!lock.tryAcquire(1, TimeUnit.HOURS)) {
                throw new IllegalStateException("Another change has held " + name + " for an hour");
            }
        } catch (InterruptedException interrupted) {
            // The flag stays cleared: H2 would lose its file if an interrupted thread wrote the rollback.
            throw new IllegalStateException("Interrupted while waiting for " + name, interrupted);
        }
    }
}
