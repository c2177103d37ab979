package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.table.Notes;
import dev.almanac.domain.input.BadInputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A body that is refused once it has passed a size, since one that is sent in chunks does not say how long it is. */
final class LimitedBody extends FilterInputStream {
    private final long most;
    private long seen;
    private @Nullable RuntimeException refusal;

    @FunctionalInterface
    interface Reader<T> {
        T read(InputStream body) throws IOException;
    }

    private LimitedBody(InputStream body, long most) {
        super(body);
        this.most = most;
    }

    /** A body that is too large or breaks off is refused as that, whatever the reader makes of the failure. */
    static <T> T read(InputStream body, long most, Reader<T> reader) {
        LimitedBody limited = new LimitedBody(body, most);
        try {
            return reader.read(limited);
        } catch (IOException failure) {
            throw Objects.requireNonNullElseGet(limited.refusal, () -> new UncheckedIOException(failure));
        } catch (RuntimeException failure) {
            throw Objects.requireNonNullElse(limited.refusal, failure);
        }
    }

    static Refusal tooLarge(long most) {
        return new Refusal(
                Refusal.Kind.TOO_LARGE,
                "The body is larger than the limit of " + Notes.count(most, "byte") + ".",
                "Send it in parts.");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int got;
        try {
            got = super.read(into, from, length);
        } catch (IOException failure) {
            refusal = new BadInputException("The body broke off, so nothing of it was used.", "Send it again.");
            throw failure;
        }
        seen += Math.max(0, got);
        if (seen > most) {
            refusal = tooLarge(most);
            throw new IOException(refusal);
        }
        return got;
    }

    /** Closing means reading to the end, and a refusal should not wait for that. */
    @Override
    public void close() {}
}
