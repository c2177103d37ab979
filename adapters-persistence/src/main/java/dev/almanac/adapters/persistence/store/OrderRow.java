package dev.almanac.adapters.persistence.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity(name = "approved_order")
@IdClass(OrderRow.Place.class)
class OrderRow {
    record Place(String dataset, String proposalId) implements Serializable {}

    @Id
    public String dataset;

    @Id
    public String proposalId;

    public long number;
    public String seriesKey;
    public @Nullable String supplier;
    public BigDecimal quantity;
    public @Nullable BigDecimal unitCost;
    public LocalDate dueDate;
    public String approvedBy;
    public Instant approvedAt;
    public @Nullable Long acknowledgement;
    public long countedUntil;
}
