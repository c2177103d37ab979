package dev.almanac.application.table;

import java.util.Locale;

/** Port: tells the user what they should know beside a result, a sentence or two at a time. */
@FunctionalInterface
public interface Notes {
    void add(String note);

    /** A number of things in words: "1 row", "1,200 rows". */
    static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 || thing.endsWith("s") ? "" : "s");
    }

    /** An amount as a note shows it: "1,200", "0.25". */
    static String amount(double amount) {
        return String.format(Locale.ROOT, "%,.3f", amount).replaceFirst("\\.?0*$", "");
    }
}
