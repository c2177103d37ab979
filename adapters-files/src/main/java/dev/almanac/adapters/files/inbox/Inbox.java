package dev.almanac.adapters.files.inbox;

import dev.almanac.adapters.files.disk.InputFile;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.faults.OutOfMemory;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes the files in {@code folder/DATASET}, whose names start with the table that they hold. A file is complete once
 * it has stood still for a while. It is then moved to {@code done}, or to {@code rejected} with the reason beside it.
 * One that is stored but not yet moved when the server dies is taken again, which changes nothing.
 */
public final class Inbox {
    private static final String DEMAND = "demand";
    private static final String DONE = "done";
    private static final String REJECTED = "rejected";

    /** Open orders go before stock, which ends the counting of acknowledged orders. */
    private static final List<String> TABLES = List.of(DEMAND, "attributes", "drivers", "orders", "lots", "stock");

    private static final Pattern UNFINISHED = Pattern.compile("(?i)[.~].*|.*\\.(part|partial|filepart|tmp|crdownload)");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS-", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path folder;
    private final Duration stillness;
    private final DemandUploads demand;
    private final InputUploads tables;
    private final TableFormats formats;
    private final Map<Sighting, Instant> firstSeen = new HashMap<>();

    /** A file that could not be moved must not be stored again, over what has come since. */
    private final Map<Sighting, Verdict> unmoved = new HashMap<>();

    /** The folder that a file goes to, and what is said beside it. */
    private record Verdict(String folder, List<String> notes) {}

    /** A file with the size and time that it had. */
    private record Sighting(Path file, long size, Instant modified) {
        String name() {
            return file.getFileName().toString();
        }

        int table() {
            return IntStream.range(0, TABLES.size())
                    .filter(table -> name().toLowerCase(Locale.ROOT).startsWith(TABLES.get(table)))
                    .findFirst()
                    .orElse(-1);
        }
    }

    public Inbox(Path folder, Duration stillness, DemandUploads demand, InputUploads tables, TableFormats formats) {
        this.folder = folder;
        this.stillness = stillness;
        this.demand = demand;
        this.tables = tables;
        this.formats = formats;
    }

    /**
     * Takes what is complete. A file stays where it is if the fault is not its own, as when the store is down, and the
     * later files of its data set wait behind it.
     *
     * @param warnings hears of such faults
     */
    public void poll(Notes warnings) {
        try {
            for (Path dataset : entriesOf(folder)) {
                if (Files.isDirectory(dataset)) {
                    poll(dataset, warnings);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void poll(Path dataset, Notes warnings) {
        String waiting = "The files in " + InputFile.nameOf(dataset) + " must wait: ";
        try {
            takeComplete(dataset);
        } catch (IOException failure) {
            warnings.add(waiting + BadInputException.printable(failure.toString())
                    + ". Let the server read and write that folder, and " + DONE + " and " + REJECTED + " in it.");
        } catch (RuntimeException failure) {
            warnings.add(waiting + BadInputException.printable(failure.toString()));
        }
    }

    private void takeComplete(Path dataset) throws IOException {
        Instant now = demand.catalog().now();
        Set<Sighting> seen = new HashSet<>();
        for (Path file : entriesOf(dataset)) {
            sight(file).ifPresent(seen::add);
        }
        firstSeen.keySet().removeIf(earlier -> earlier.file().startsWith(dataset) && !seen.contains(earlier));
        seen.forEach(file -> firstSeen.putIfAbsent(file, now));
        unmoved.keySet().retainAll(firstSeen.keySet());
        for (Sighting complete : seen.stream()
                .filter(file ->
                        !firstSeen.getOrDefault(file, now).plus(stillness).isAfter(now))
                .sorted(Comparator.comparing(Sighting::table)
                        .thenComparing(Sighting::modified)
                        .thenComparing(Sighting::name))
                .toList()) {
            // A file before it may have taken long.
            if (sight(complete.file()).equals(Optional.of(complete))) {
                requireWritable(dataset, dataset.resolve(DONE), dataset.resolve(REJECTED));
                take(complete);
            }
        }
    }

    private void take(Sighting file) throws IOException {
        Verdict verdict = unmoved.containsKey(file) ? unmoved.get(file) : tryToStore(file);
        unmoved.put(file, verdict);
        // A writer that had only paused has added to it. It is taken again, whole.
        if (sight(file.file()).equals(Optional.of(file))) {
            Path target = Files.createDirectories(file.file().resolveSibling(verdict.folder()))
                    .resolve(STAMP.format(demand.catalog().now()) + shortened(file.name()));
            Files.move(file.file(), target);
            unmoved.remove(file);
            if (!verdict.notes().isEmpty()) {
                Files.write(target.resolveSibling(target.getFileName() + ".txt"), verdict.notes());
            }
        }
    }

    private Verdict tryToStore(Sighting file) throws IOException {
        List<String> notes = new ArrayList<>();
        try {
            store(file, notes::add);
            return new Verdict(DONE, notes);
        } catch (BadInputException | Refusal refusal) {
            notes.add(0, String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError full) {
            notes.add(0, OutOfMemory.ADVICE);
        }
        return new Verdict(REJECTED, notes);
    }

    private void store(Sighting file, Notes notes) throws IOException {
        String dataset =
                Objects.requireNonNull(file.file().getParent()).getFileName().toString();
        if (file.table() < 0) {
            throw new BadInputException(
                    "The name of the file does not say what it holds.",
                    "Start it with one of: " + String.join(", ", TABLES) + ".");
        }
        ReadOptions options = demand.catalog().settingsOf(dataset).readOptions(Map.of());
        try (InputStream bytes = InputFile.open(file.file());
                RowSource rows = formats.read(BadInputException.printable(file.name()), bytes, options, notes)) {
            String table = TABLES.get(file.table());
            if (table.equals(DEMAND)) {
                demand.store(dataset, rows, DemandUploads.Terms.REPLACING, notes);
            } else {
                tables.replace(dataset, InputKind.parse(table), rows, file.modified(), notes);
            }
        }
    }

    /** What could never be moved away would be stored again at each start. */
    private static void requireWritable(Path... folders) throws IOException {
        for (Path folder : folders) {
            if (Files.exists(folder) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
                throw new AccessDeniedException(folder.toString());
            }
        }
    }

    /** Links are left alone: one could lead to any file that the server may read. */
    private static Optional<Sighting> sight(Path file) throws IOException {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return Optional.of(new Sighting(
                            file, now.size(), now.lastModifiedTime().toInstant()))
                    .filter(sighting -> now.isRegularFile()
                            && !UNFINISHED.matcher(sighting.name()).matches());
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        }
    }

    /** Leaves room for the stamp within the 255 bytes of a name. */
    private static String shortened(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length > 220
                ? name.substring(name.offsetByCodePoints(name.length(), -50))
                : name;
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
