package dev.almanac.adapters.files.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first lines of a text, which are read once to find its dialect and then again with all the rest. */
final class Head {
    private static final int CHUNK = 1 << 13;
    private static final int CHARACTERS_TO_JUDGE = 4096;
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final Reader rest;
    private final String text;

    Head(Reader whole, int lines) throws IOException {
        rest = whole;
        StringBuilder head = new StringBuilder();
        char[] chunk = new char[CHUNK];
        int lineEnds = 0;
        // A line may end in two characters, and every other one may be empty.
        while (lineEnds < 4 * lines && head.length() <= 2 * CsvCells.LONGEST_RECORD) {
            int count = whole.read(chunk);
            if (count < 0) {
                break;
            }
            head.append(chunk, 0, count);
            for (int i = 0; i < count; i++) {
                lineEnds += chunk[i] == '\n' || chunk[i] == '\r' ? 1 : 0;
            }
        }
        text = head.indexOf("\uFEFF") == 0 ? head.substring(1) : head.toString();
    }

    String text() {
        return text;
    }

    /** What the text is, if it is plainly no delimited table. */
    Optional<String> otherKind() {
        String start = text.substring(0, Math.min(text.length(), CHARACTERS_TO_JUDGE));
        long controls =
                start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 1 && controls * 50 > start.length()) {
            return Optional.of("not text, or text in an unknown encoding");
        }
        if (start.matches("(?is)\\s*<(\\?xml|!doctype|html|table).*")) {
            return Optional.of("HTML or XML");
        }
        return start.matches("(?s)\\s*(\\[\\s*)?\\{\\s*\".*") ? Optional.of("JSON") : Optional.empty();
    }

    /** What follows the lines before this one. */
    static String from(String text, int line) {
        Matcher lineEnd = LINE_END.matcher(text);
        int start = 0;
        for (int skipped = 1; skipped < line && start < text.length(); skipped++) {
            start = lineEnd.find() ? lineEnd.end() : text.length();
        }
        return text.substring(start);
    }

    /** The whole text from the start of a line of the head on. */
    Reader from(int line) {
        Reader head = new StringReader(from(text, line));
        return new Reader() {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = head.read(into, offset, length);
                return count < 0 ? rest.read(into, offset, length) : count;
            }

            @Override
            public void close() throws IOException {
                rest.close();
            }
        };
    }
}
