package dev.almanac.domain.simulation;

/** What customers do when there is no stock. */
public enum UnmetDemand {
    LOST,
    BACKORDERED
}
