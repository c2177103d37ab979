package dev.almanac.adapters.persistence.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity(name = "dataset")
class DatasetRow {
    @Id
    public String name;

    public String settings;
    public Instant createdAt;
    public @Nullable Instant nextRunAt;
}
