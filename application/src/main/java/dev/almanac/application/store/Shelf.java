package dev.almanac.application.store;

/**
 * A place for blocks, with at most one for each key.
 *
 * @param kind what the blocks are, such as {@code demand} or {@code forecast}
 * @param number which of the shelves of that kind it is: a stretch of time, a run or an upload
 */
public record Shelf(String dataset, String kind, long number) {}
