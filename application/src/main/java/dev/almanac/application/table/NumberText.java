package dev.almanac.application.table;

import org.jspecify.annotations.Nullable;

/** Rewrites a number as people write it, such as {@code (1.234,5 €)}, in the plain form {@code -1234.5}. */
public final class NumberText {
    private static final int LONGEST = 80;

    /** Besides the mark that is not the decimal one. */
    private static final String GROUP_MARKS = " '\u2019\u00A0\u202F\u2009";

    private final StringBuilder plain = new StringBuilder();
    private CharSequence text = "";
    private int from;
    private int until;

    NumberText() {}

    /** Whether the text is a number with either decimal mark. */
    public static boolean isNumber(CharSequence text) {
        NumberText reader = new NumberText();
        return reader.plain(text, DecimalMark.POINT) != null || reader.plain(text, DecimalMark.COMMA) != null;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isDigits(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    static boolean hasMark(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '.' || text.charAt(i) == ',') {
                return true;
            }
        }
        return false;
    }

    /** The plain form, valid until the next call; null if the text is no number with this decimal mark. */
    @Nullable
    CharSequence plain(CharSequence written, DecimalMark mark) {
        if (written.length() > LONGEST) {
            return null;
        }
        text = written;
        from = 0;
        until = written.length();
        plain.setLength(0);
        boolean percent = dropLast('%');
        if (takeSign()) {
            plain.append('-');
        }
        if (!takeWholePart(mark.other().symbol())) {
            return null;
        }
        if (from < until && text.charAt(from) == mark.symbol()) {
            from++;
            plain.append('.');
            takeDigits();
        }
        if (!endsInDigits() || !(percent || takeExponent()) || from < until) {
            return null;
        }
        return percent ? plain.append("e-2") : plain;
    }

    /** Takes brackets, a sign at either end, and a currency's symbol. Returns whether the number is negative. */
    private boolean takeSign() {
        dropCurrency();
        boolean negative;
        if (until - from > 2 && text.charAt(from) == '(' && text.charAt(until - 1) == ')') {
            from++;
            until--;
            negative = true;
        } else {
            negative = !dropFirst('+') && (dropFirst('-') || dropFirst('\u2212') || dropLast('-'));
        }
        dropCurrency();
        return negative;
    }

    /** Groups have three digits, or in India two before the last; the first has up to three, and no leading zero. */
    private boolean takeWholePart(char otherMark) {
        int start = from;
        int digits = takeDigits();
        if (from == until || !isGroupMark(text.charAt(from), otherMark)) {
            return true;
        }
        char groupMark = text.charAt(from);
        boolean fits = digits >= 1 && digits <= 3 && text.charAt(start) != '0';
        while (fits && from < until && text.charAt(from) == groupMark) {
            from++;
            digits = takeDigits();
            fits = digits == 3 || (digits == 2 && groupMark == ',');
        }
        return fits && digits == 3;
    }

    private boolean takeExponent() {
        if (!dropFirst('e') && !dropFirst('E')) {
            return true;
        }
        plain.append(!dropFirst('+') && dropFirst('-') ? "e-" : "e");
        return takeDigits() > 0;
    }

    private int takeDigits() {
        int start = from;
        while (from < until && isDigit(text.charAt(from))) {
            plain.append(text.charAt(from++));
        }
        return from - start;
    }

    /** True of "5", ".5" and "5.". */
    private boolean endsInDigits() {
        int last = plain.length() - 1;
        return last >= 0 && (isDigit(plain.charAt(last)) || (last > 0 && isDigit(plain.charAt(last - 1))));
    }

    private void dropCurrency() {
        while (from < until && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < until && isPadding(text.charAt(until - 1))) {
            until--;
        }
    }

    private boolean dropFirst(char c) {
        boolean there = from < until && text.charAt(from) == c;
        from += there ? 1 : 0;
        return there;
    }

    private boolean dropLast(char c) {
        boolean there = from < until && text.charAt(until - 1) == c;
        until -= there ? 1 : 0;
        return there;
    }

    private static boolean isPadding(char c) {
        return !isDigit(c) && (Character.isSpaceChar(c) || Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    private static boolean isGroupMark(char c, char otherMark) {
        return c == otherMark || GROUP_MARKS.indexOf(c) >= 0;
    }
}
