package dev.almanac.application.runs;

import dev.almanac.application.forecasting.Study;
import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import dev.almanac.application.store.Block;
import dev.almanac.domain.calendar.Driver;
import dev.almanac.domain.series.Attributes;
import dev.almanac.domain.series.SeriesKey;

/**
 * What a run leaves of a series for the next one. It is a cache: without it, the series is fitted from its history.
 *
 * @param model the series' key, and its model as the forecaster saved it
 * @param launch the period of the first sale
 * @param fittedUntil the end of the history that the model's parameters were chosen on
 * @param knownUntil the period from which its location had sent nothing
 * @param circumstances a hash of its attributes and past drivers
 */
record SeriesState(Block model, int launch, int fittedUntil, int knownUntil, long circumstances, Monitor monitor) {
    static SeriesState of(Block block) {
        Unpacker in = new Unpacker(block.bytes());
        return new SeriesState(
                new Block(block.key(), in.bytes()),
                (int) in.whole(),
                (int) in.whole(),
                (int) in.whole(),
                in.whole(),
                Monitor.unpack(in));
    }

    Block toBlock() {
        return monitor.packInto(new Packer()
                        .bytes(model.bytes())
                        .whole(launch)
                        .whole(fittedUntil)
                        .whole(knownUntil)
                        .whole(circumstances))
                .toBlock(model.key());
    }

    /** Changes with whatever, beside demand, a model that stands at this period has learnt from. Plans do not count. */
    static long circumstances(Study study, SeriesKey key, int period) {
        Attributes attributes = study.attributesOf(key);
        long hash = (attributes.groupings() + "|" + attributes.calendar() + "|" + attributes.like() + "|"
                        + attributes.startLevel())
                .hashCode();
        long day = study.panel().axis().firstDayOf(period).toEpochDay();
        for (Driver driver : study.drivers().matching(key)) {
            if (driver.from().toEpochDay() < day) {
                for (long part : new long[] {
                    driver.name().hashCode(),
                    driver.from().toEpochDay(),
                    Math.min(day - 1, driver.to().toEpochDay()),
                    Double.hashCode(driver.value())
                }) {
                    hash = hash * 1_000_003 + part;
                }
            }
        }
        return hash;
    }
}
