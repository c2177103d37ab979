package dev.almanac.adapters.files.excel;

import dev.almanac.adapters.files.reading.UnpackedSize;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a workbook's zip archive before the library, which would trust it, reads any of it. */
final class Archive {
    /** Parts other than sheets, such as the shared strings, are held in memory. */
    private static final long MOST_MB_HELD = 512;

    private Archive() {}

    static void check(String name, Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> parts = zip.stream().toList();
            if (parts.stream()
                    .noneMatch(part -> part.getName().toLowerCase(Locale.ROOT).matches(".*workbook\\d*\\.xml"))) {
                throw new BadInputException(
                                "this is a zip archive, but no .xlsx workbook.",
                                "Unpack it, or save the table as .xlsx or CSV.")
                        .at(name);
            }
            long unpacked = 0;
            for (ZipEntry part : parts) {
                unpacked += part.getSize();
                UnpackedSize.check(name, Files.size(path), unpacked);
                if (!part.getName().contains("worksheets/") && part.getSize() > MOST_MB_HELD << 20) {
                    throw new BadInputException(
                                    "the workbook holds more than " + MOST_MB_HELD + " MB of text.",
                                    "Save the sheet as CSV.")
                            .at(name);
                }
            }
            for (ZipEntry part : parts) {
                requireAsListed(zip, part);
            }
        }
    }

    private static void requireAsListed(ZipFile zip, ZipEntry part) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = 0; count >= 0 && size <= part.getSize(); count = bytes.read(buffer)) {
                size += count;
            }
            if (size != part.getSize() || bytes.getChecksum().getValue() != part.getCrc()) {
                throw new ZipException("A part is not as the archive lists it");
            }
        }
    }
}
