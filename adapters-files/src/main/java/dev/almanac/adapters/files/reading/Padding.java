package dev.almanac.adapters.files.reading;

/** Spaces of any kind, and characters that are not seen at all. They are dropped from the ends of cells. */
public final class Padding {
    private Padding() {}

    public static boolean includes(char c) {
        return c <= ' ' ? c != 0 : c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
    }

    public static String strip(String cell) {
        int from = 0;
        int until = cell.length();
        while (from < until && includes(cell.charAt(from))) {
            from++;
        }
        while (from < until && includes(cell.charAt(until - 1))) {
            until--;
        }
        return cell.substring(from, until);
    }
}
