package dev.almanac.adapters.rest.pages;

import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.inputs.InputKind;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.ReadOption;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.input.BadInputException;
import io.vertx.ext.web.FileUpload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A file that was dropped, with the answers on how to read it. Fields are named as the command line's options, so that
 * a reader's question names the field that settles it. The browser sends the file each time, so no server keeps it.
 */
record ImportForm(Visit visit, DatasetSettings stored, TableFormats formats) {
    static final String DEMAND = "demand";

    /** By field, the answers that hold for every later file of demand too, and so are settings. */
    private static final Map<String, String> SETTINGS = Map.of(
            "--keys",
            "keys",
            "--date-column",
            "dateColumn",
            "--quantity-column",
            "quantityColumn",
            "--period",
            "period");

    private static final Map<String, String> ANSWERS = Map.of(
            "dmy",
            "Day, month, year",
            "mdy",
            "Month, day, year",
            "ymd",
            "Year, month, day",
            "point",
            "Decimal point: 1,234.5",
            "comma",
            "Decimal comma: 1.234,5");

    /** One of a question's choices as a planner would say it. */
    static String wordsFor(String choice) {
        return ANSWERS.getOrDefault(choice, choice);
    }

    /** Nothing for demand. */
    Optional<InputKind> kind() {
        return visit.text("kind").equals(DEMAND)
                ? Optional.empty()
                : Optional.of(visit.require("kind", InputKind::parse));
    }

    /** The data set's settings with the answers in them. */
    DatasetSettings settings() {
        Map<String, String> given = new HashMap<>(stored.given());
        SETTINGS.forEach((field, setting) ->
                visit.read(field, Function.identity()).ifPresent(value -> given.put(setting, value)));
        return new DatasetSettings(given);
    }

    /** The answers to {@code --column}, of which there can be several. */
    List<String> columns() {
        return visit.all(ReadOption.COLUMN.toString()).stream()
                .filter(pair -> !pair.isBlank())
                .distinct()
                .toList();
    }

    InputTable open(Notes notes) {
        FileUpload file = visit.request().fileUploads().stream()
                .filter(upload -> !upload.fileName().isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInputException("No file is chosen.", "Drop one, or choose one."));
        Map<ReadOption, List<String>> answers = new EnumMap<>(ReadOption.class);
        for (ReadOption option : ReadOption.values()) {
            answers.put(option, visit.read(option.toString(), List::<String>of).orElse(List.of()));
        }
        answers.put(ReadOption.COLUMN, columns());
        ReadOptions options = stored.readOptions(answers);
        try {
            return formats.read(
                    BadInputException.printable(file.fileName()),
                    Files.newInputStream(Path.of(file.uploadedFileName())),
                    options,
                    notes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
