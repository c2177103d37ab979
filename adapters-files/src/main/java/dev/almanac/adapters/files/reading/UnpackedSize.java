package dev.almanac.adapters.files.reading;

import dev.almanac.domain.input.BadInputException;

/** The limits on what packed data may unpack to. Real tables pack to a tenth or so, and bombs to a thousandth. */
public final class UnpackedSize {
    private static final long MOST_GB = 32;
    private static final long FREE_MB = 32;
    private static final int MOST_RATIO = 200;

    private UnpackedSize() {}

    public static void check(String name, long packedBytes, long unpackedBytes) {
        if (unpackedBytes > MOST_GB << 30) {
            throw new BadInputException("it unpacks to more than " + MOST_GB + " GB.", "Split it into several files.")
                    .at(name);
        }
        if (unpackedBytes > FREE_MB << 20 && unpackedBytes / MOST_RATIO > packedBytes) {
            throw new BadInputException(
                            "it unpacks to more than " + MOST_RATIO + " times its size.",
                            "If it really is a table, give it as plain CSV.")
                    .at(name);
        }
    }
}
