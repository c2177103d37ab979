package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.EventScheme;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.control.ControlChart;
import java.util.List;

/**
 * The choices that hold for every series and are never searched.
 *
 * @param holidaysLearnAlone whether an event's error goes to its own coefficients alone, at {@code holidayRate}
 * @param dormantBelow the baseline, as a share of a typical sale, under which a series goes dormant
 */
record DtmcOptions(
        List<AttributeClass> classes,
        EventScheme eventScheme,
        boolean holidaysLearnAlone,
        double holidayRate,
        ControlChart chart,
        double alarmAlpha,
        boolean learnsZeros,
        double dormantBelow) {

    List<AttributeClass> classesOn(TimeAxis axis) {
        return classes.stream().filter(kind -> kind.appliesTo(axis.grain())).toList();
    }
}
