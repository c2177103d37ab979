package dev.almanac.adapters.files.holidays;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.EventCalendar;
import dev.almanac.domain.calendar.Region;
import java.time.Year;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The holidays that jollyday ships, for about eighty countries and their regions. */
public final class JollydayHolidays implements HolidaySource {
    /**
     * A country's own list lacks what a single region does without: Easter Monday in Britain, the King's Birthday in
     * Australia. So a holiday that this share of the regions keep counts as national.
     */
    private static final double NEARLY_NATIONAL = 2.0 / 3;

    private static final Set<String> ROYAL_BIRTHDAYS = Set.of("QUEENS_BIRTHDAY", "KINGS_BIRTHDAY", "KINGS_DAY");

    @Override
    public EventCalendar holidays(Region region, int firstYear, int lastYear) {
        HolidayManager manager = HolidayRegions.managerOf(region);
        String[] subdivisions = HolidayRegions.subdivisionsOf(region, manager);
        List<Event> events = new ArrayList<>();
        for (int number = firstYear; number <= lastYear; number++) {
            Year year = Year.of(number);
            Set<Holiday> national = manager.getHolidays(year);
            Set<Holiday> local = subdivisions.length == 0
                    ? keptByMostRegions(manager, year)
                    : manager.getHolidays(year, subdivisions);
            national.forEach(holiday -> add(holiday, region.country(), events));
            local.stream()
                    .filter(holiday -> !national.contains(holiday))
                    .forEach(holiday -> add(holiday, region, events));
        }
        return new EventCalendar(firstYear, lastYear, events);
    }

    private static Set<Holiday> keptByMostRegions(HolidayManager manager, Year year) {
        Set<String> regions = manager.getCalendarHierarchy().getChildren().keySet();
        Map<Holiday, Long> keepers = regions.stream()
                .flatMap(region -> manager.getHolidays(year, region).stream())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        keepers.values().removeIf(count -> count < Math.max(2, NEARLY_NATIONAL * regions.size()));
        return keepers.keySet();
    }

    /** Demand reacts to the day itself and to the day off that stands in for it. */
    private static void add(Holiday holiday, Region region, List<Event> events) {
        String name = nameOf(holiday);
        events.add(Event.on(holiday.getActualDate(), name, region));
        holiday.getObservedDate().ifPresent(dayOff -> events.add(Event.on(dayOff, name, region)));
    }

    /** Models learn a holiday by its name, so that must outlast a reign, and cannot be "undefined" for several. */
    private static String nameOf(Holiday holiday) {
        if (ROYAL_BIRTHDAYS.contains(holiday.getPropertiesKey())) {
            return "King's Birthday";
        }
        String description = holiday.getDescription(Locale.ENGLISH);
        return description.equals("undefined")
                ? "Holiday in " + holiday.getActualDate().getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                : description;
    }
}
