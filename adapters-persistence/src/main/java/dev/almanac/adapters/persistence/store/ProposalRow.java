package dev.almanac.adapters.persistence.store;

import dev.almanac.application.store.ProposedOrder;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity(name = "proposal")
@IdClass(ProposalRow.Place.class)
class ProposalRow {
    record Place(String dataset, String proposalId) implements Serializable {}

    @Id
    public String dataset;

    @Id
    public String proposalId;

    public long run;
    public String seriesKey;
    public int version;

    @Enumerated(EnumType.STRING)
    public ProposedOrder.Status status;

    public @Nullable String supplier;
    public BigDecimal proposed;
    public BigDecimal quantity;
    public @Nullable BigDecimal unitCost;
    public LocalDate dueDate;
    public @Nullable String decidedBy;
    public @Nullable Instant decidedAt;
    public byte[] workings;
}
