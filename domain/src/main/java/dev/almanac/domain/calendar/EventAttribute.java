package dev.almanac.domain.calendar;

/**
 * What a period has to do with an event. Periods with equal attributes share a coefficient from year to year.
 *
 * @param offset periods since the event, negative before it; on a daily axis, calendar days
 * @param kindOfDay what else tells occurrences apart, such as "on a weekend"; empty if nothing does
 */
public record EventAttribute(String event, int offset, String kindOfDay) {
    /** The attribute in words: "Christmas -1 on a weekend". */
    @Override
    public String toString() {
        return (event + (offset == 0 ? "" : (offset > 0 ? " +" : " ") + offset) + " " + kindOfDay).strip();
    }
}
