package dev.almanac.adapters.persistence.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity(name = "alert")
@IdClass(AlertRow.Place.class)
class AlertRow {
    record Place(String dataset, long run, String seriesKey, String kind) implements Serializable {}

    @Id
    public String dataset;

    @Id
    public long run;

    @Id
    public String seriesKey;

    @Id
    public String kind;

    public @Nullable LocalDate alertDate;
    public double cost;
    public String message;
}
