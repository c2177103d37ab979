package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.Run;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity(name = "run")
@IdClass(RunRow.Place.class)
class RunRow {
    record Place(String dataset, long number) implements Serializable {}

    @Id
    public String dataset;

    @Id
    public long number;

    @Enumerated(EnumType.STRING)
    public Run.Status status;

    public String requestedBy;
    public Instant requestedAt;
    public @Nullable LocalDate asOf;
    public boolean refit;
    public @Nullable Instant startedAt;
    public @Nullable Instant finishedAt;
    public long series;
    public long seriesDone;
    public @Nullable String failure;
}
