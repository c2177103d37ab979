package dev.almanac.adapters.files.holidays;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The regions that jollyday knows. It would answer for an unknown one with its country's holidays, in silence. */
final class HolidayRegions {
    /** Codes in common use that are not ISO 3166's. */
    private static final Map<String, String> HABITS = Map.of("UK", "GB", "EN", "GB", "UAE", "AE");

    private HolidayRegions() {}

    static HolidayManager managerOf(Region region) {
        String country = region.country().toString();
        if (!countries().contains(country)) {
            throw unknown(region, nearCountries(country), "Use an ISO 3166 code such as DE, US, GB or AU-NSW.");
        }
        return HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
    }

    /** jollyday's path from the country down to the region. */
    static String[] subdivisionsOf(Region region, HolidayManager manager) {
        CalendarHierarchy place = manager.getCalendarHierarchy();
        String[] path = new String[region.path().size() - 1];
        for (int depth = 0; depth < path.length; depth++) {
            Map<String, CalendarHierarchy> parts = new TreeMap<>();
            place.getChildren().forEach((id, part) -> parts.put(id.toUpperCase(Locale.ROOT), part));
            String typed = region.path().get(depth + 1);
            CalendarHierarchy part = parts.get(typed);
            if (part == null) {
                Region parent = new Region(region.path().subList(0, depth + 1));
                Map<String, String> names = new TreeMap<>();
                parts.forEach((code, known) -> names.put(code, known.getDescription(Locale.ENGLISH)));
                throw unknown(
                        region,
                        near(typed, names).stream()
                                .map(code -> parent + "-" + code)
                                .toList(),
                        parts.isEmpty()
                                ? "Use " + parent + ", which has no regional calendars."
                                : "Use " + parent + ", alone or with one of: " + String.join(", ", parts.keySet())
                                        + ".");
            }
            path[depth] = part.getId();
            place = part;
        }
        return path;
    }

    static Set<String> countries() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .map(code -> code.toUpperCase(Locale.ROOT))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> nearCountries(String typed) {
        Set<String> iso = Set.of(Locale.getISOCountries());
        Map<String, String> names = new TreeMap<>();
        for (String code : countries()) {
            Locale country = new Locale("", code);
            if (code.equals(HABITS.get(typed))
                    || (iso.contains(code) && country.getISO3Country().equals(typed))) {
                return List.of(code);
            }
            names.put(code, country.getDisplayCountry(Locale.ENGLISH));
        }
        return near(typed, names);
    }

    /** The codes whose names are close to what was typed, or else those that are close themselves. */
    private static List<String> near(String typed, Map<String, String> namesByCode) {
        List<String> names = Spelling.nearest(typed, namesByCode.values());
        List<String> named = namesByCode.keySet().stream()
                .filter(code -> names.contains(namesByCode.get(code)))
                .toList();
        return named.isEmpty() ? Spelling.nearest(typed, namesByCode.keySet()) : named;
    }

    private static BadInputException unknown(Region region, List<String> near, String otherwise) {
        return new BadInputException(
                "There is no holiday calendar " + BadInputException.quote(region.toString()) + ".",
                (near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ") + otherwise);
    }
}
