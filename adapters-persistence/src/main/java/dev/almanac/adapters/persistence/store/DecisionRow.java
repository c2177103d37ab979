package dev.almanac.adapters.persistence.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity(name = "decision")
@IdClass(DecisionRow.Place.class)
class DecisionRow {
    record Place(String dataset, long number) implements Serializable {}

    @Id
    public String dataset;

    @Id
    public long number;

    public Instant madeAt;
    public String madeBy;
    public String action;
    public String seriesKey;
    public String subject;
    public @Nullable BigDecimal quantity;
    public @Nullable LocalDate fromDate;
    public @Nullable LocalDate toDate;
    public @Nullable String reason;
}
