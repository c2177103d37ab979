package dev.almanac.application.store.memory;

import dev.almanac.application.store.Store;
import dev.almanac.application.store.StoreContract;

class MemoryStoreTest extends StoreContract {
    private final Store store = new MemoryStore();

    @Override
    protected Store store() {
        return store;
    }
}
