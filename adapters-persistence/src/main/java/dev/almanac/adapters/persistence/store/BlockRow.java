package dev.almanac.adapters.persistence.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;

@Entity(name = "block")
@IdClass(BlockRow.Place.class)
class BlockRow {
    record Place(String dataset, String kind, long shelf, String seriesKey) implements Serializable {}

    @Id
    public String dataset;

    @Id
    public String kind;

    @Id
    public long shelf;

    @Id
    public String seriesKey;

    public byte[] bytes;
}
