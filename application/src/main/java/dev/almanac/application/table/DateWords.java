package dev.almanac.application.table;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The words that dates hold, in English, German, French and Spanish, without accents. */
final class DateWords {
    private static final int SHORTEST_ABBREVIATION = 3;

    private static final List<String> MONTHS = List.of(
            " january januar janner janvier enero",
            " february februar fevrier febrero",
            " march marz maerz mrz mars marzo",
            " april avril abril",
            " may mai mayo",
            " june juni juin junio",
            " july juli juillet julio",
            " august aout agosto",
            " september septembre septiembre setiembre",
            " october oktober octobre octubre",
            " november novembre noviembre",
            " december dezember decembre diciembre");

    private static final String WEEKDAYS = " monday tuesday wednesday thursday friday saturday sunday montag dienstag"
            + " mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes"
            + " martes miercoles jueves viernes sabado domingo";

    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "er", "of", "de", "del", "m");
    private static final Set<String> WEEK = Set.of("w", "wk", "cw", "kw", "s", "week", "woche", "semaine", "semana");
    private static final Set<String> QUARTER = Set.of("q", "t", "qtr", "quarter", "quartal", "trimestre");

    private DateWords() {}

    /** From 1 to 12, or 0 if the word starts the name of no month or of several. */
    static int month(String word) {
        int[] months = IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> word.length() >= SHORTEST_ABBREVIATION
                        && MONTHS.get(month - 1).contains(" " + word))
                .toArray();
        return months.length == 1 ? months[0] : 0;
    }

    static boolean isWeek(String word) {
        return WEEK.contains(word);
    }

    static boolean isQuarter(String word) {
        return QUARTER.contains(word);
    }

    /** Whether the word adds nothing to the date, as a weekday's name or the "th" of "5th". */
    static boolean isIdle(String word) {
        return FILLERS.contains(word) || (word.length() > 1 && WEEKDAYS.contains(" " + word));
    }
}
