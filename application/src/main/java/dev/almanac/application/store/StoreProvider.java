package dev.almanac.application.store;

import java.nio.file.Path;

/** Makes a team's own store known through {@link java.util.ServiceLoader}. */
public interface StoreProvider {
    /** The value of the setting {@code store} that selects it. */
    String name();

    /** Called once, at the start. A store that is {@link AutoCloseable} is closed at the end. */
    Store open(Path dataFolder);
}
