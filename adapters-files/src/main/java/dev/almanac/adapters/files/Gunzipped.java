package dev.almanac.adapters.files;

import dev.almanac.adapters.files.reading.UnpackedSize;
import dev.almanac.domain.input.BadInputException;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and refuses data that is damaged or that unpacks past the limits. */
final class Gunzipped extends InputStream {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final Counted packed;
    private final InputStream unpacked;
    private long unpackedBytes;

    Gunzipped(String name, InputStream bytes) throws IOException {
        this.name = name;
        packed = new Counted(bytes);
        try {
            unpacked = new GZIPInputStream(packed, BUFFER);
        } catch (ZipException | EOFException damaged) {
            throw damaged();
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            int count = unpacked.read(into, offset, length);
            unpackedBytes += Math.max(0, count);
            UnpackedSize.check(name, packed.count, unpackedBytes);
            return count;
        } catch (ZipException | EOFException damaged) {
            throw damaged();
        }
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }

    private BadInputException damaged() {
        return new BadInputException("the gzip data is damaged or cut off.", "Pack or fetch it again.").at(name);
    }

    private static final class Counted extends FilterInputStream {
        private long count;

        Counted(InputStream bytes) {
            super(bytes);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = super.read(into, offset, length);
            count += Math.max(0, read);
            return read;
        }

        /** GZIPInputStream takes 0 for the end, and would drop the members that a slow pipe has yet to deliver. */
        @Override
        public int available() {
            return 1;
        }
    }
}
