package dev.almanac.adapters.files.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Text in the encoding that its byte-order mark, the user or its zero bytes name. Failing those it is UTF-8 or
 * windows-1252, which agree on ASCII, so the choice waits for the first other byte, however late that comes.
 */
final class DecodedText extends Reader {
    private static final int WINDOW = 1 << 16;
    private static final int BYTES_TO_SEE_ZEROS = 256;
    private static final String WESTERN = "windows-1252";

    private final InputStream bytes;
    private final byte[] ascii = new byte[WINDOW];
    private final CharsetDecoder onlyAscii = StandardCharsets.US_ASCII.newDecoder();
    private @Nullable Reader decoder;
    private Charset charset = StandardCharsets.UTF_8;
    private boolean guessed;
    private boolean ended;

    /** The stream must support marks. */
    DecodedText(InputStream bytes, @Nullable Charset given) throws IOException {
        this.bytes = bytes;
        bytes.mark(BYTES_TO_SEE_ZEROS);
        byte[] first = bytes.readNBytes(BYTES_TO_SEE_ZEROS);
        bytes.reset();
        Charset known = byMark(first);
        known = known != null ? known : given != null ? given : byZeros(first);
        if (known != null) {
            charset = known;
            decoder = new InputStreamReader(bytes, known);
        }
    }

    Charset charset() {
        return charset;
    }

    /** Whether the encoding is a code page, which the bytes cannot tell from another. */
    boolean isGuessed() {
        return guessed;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        // Some streams close at their end, and fail if they are asked again.
        int count = ended ? -1 : decode(into, offset, length);
        ended = count < 0;
        return count;
    }

    private int decode(char[] into, int offset, int length) throws IOException {
        if (decoder != null) {
            return decoder.read(into, offset, length);
        }
        int count = bytes.read(ascii, 0, Math.min(length, WINDOW));
        if (count > 0
                && onlyAscii
                        .decode(ByteBuffer.wrap(ascii, 0, count), CharBuffer.wrap(into, offset, length), false)
                        .isError()) {
            choose(count);
            return decode(into, offset, length);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private void choose(int count) throws IOException {
        byte[] window = Arrays.copyOf(ascii, count + WINDOW);
        int size = count + bytes.readNBytes(window, count, WINDOW);
        guessed = !isMostlyUtf8(ByteBuffer.wrap(window, 0, size), size < window.length);
        charset = guessed ? Charset.forName(WESTERN) : StandardCharsets.UTF_8;
        decoder = new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(window, 0, size), bytes), charset);
    }

    /** A few broken characters in UTF-8 are bad rows, and no reason to garble all the others. */
    private static boolean isMostlyUtf8(ByteBuffer window, boolean toTheEnd) {
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        CharBuffer text = CharBuffer.allocate(window.remaining());
        int broken = 0;
        for (CoderResult result = strict.decode(window, text, toTheEnd);
                result.isError();
                result = strict.decode(window, text, toTheEnd)) {
            window.position(window.position() + result.length());
            broken++;
        }
        return text.flip().chars().filter(c -> c > Byte.MAX_VALUE).count() >= broken;
    }

    /** The mark itself is decoded with the text, and dropped as padding. */
    private static @Nullable Charset byMark(byte[] first) {
        String start = HexFormat.of().formatHex(first, 0, Math.min(4, first.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        return start.startsWith("efbbbf") ? StandardCharsets.UTF_8 : null;
    }

    private static @Nullable Charset byZeros(byte[] first) {
        int[] zeros = new int[2];
        for (int i = 0; i < first.length; i++) {
            zeros[i % 2] += first[i] == 0 ? 1 : 0;
        }
        int many = first.length / 8;
        if ((zeros[0] > many) == (zeros[1] > many)) {
            return null;
        }
        return zeros[0] > many ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
