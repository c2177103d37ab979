package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Listing;
import dev.almanac.application.table.InputTable;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.OutputFormat;
import dev.almanac.application.table.ReadOptions;
import dev.almanac.application.table.RowSource;
import dev.almanac.application.table.Table;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.input.BadInputException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** One request: who sent it, the table in its body, and the rows of its answer with the notes that go with them. */
@RequestScoped
class Exchange implements Notes {
    static final String BODY = "The body";

    /** Proxies refuse long headers. */
    private static final int MOST_NOTE_HEADERS = 12;

    private final HttpHeaders headers;
    private final SecurityIdentity identity;
    private final TableFormats formats;
    private final RequestLimits limits;
    private final List<String> notes = new ArrayList<>();

    Exchange(HttpHeaders headers, SecurityIdentity identity, TableFormats formats, RequestLimits limits) {
        this.headers = headers;
        this.identity = identity;
        this.formats = formats;
        this.limits = limits;
    }

    @Override
    public void add(String note) {
        notes.add(OptionNames.respelt(note));
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Takes notes also after the request's scope has ended, as it may have while rows are streamed. */
    Notes listener() {
        return note -> notes.add(OptionNames.respelt(note));
    }

    String user() {
        return identity.getPrincipal().getName();
    }

    <T> T read(InputStream body, ReadOptions options, Function<RowSource, T> reader) {
        return LimitedBody.read(body, limits.bodyBytes(), limited -> {
            try (RowSource rows = MediaType.APPLICATION_JSON_TYPE.isCompatible(headers.getMediaType())
                    ? new InputTable(new JsonRows(BODY, limited), options, this)
                    : formats.read(BODY, limited, options, this)) {
                InputTable table = InputTable.of(rows, this);
                requireLineEnds(table);
                return reader.apply(table);
            }
        });
    }

    /** A stored list: the store finds the page, so its cost does not grow with the list. */
    Response answer(Listing listing, PageQuery query) {
        if (prefersCsv()) {
            return csv(listing, query);
        }
        JsonPage page = new JsonPage(0, query.limit());
        listing.writePage(page, query.offset(), query.limit());
        return json(new JsonPage.Body(
                page.body(notes).items(),
                query.offset(),
                query.limit(),
                listing.size().getAsLong(),
                notes()));
    }

    /** A table that is worked out as it is written. */
    Response answer(Table table, PageQuery query) {
        if (prefersCsv()) {
            return csv(table, query);
        }
        JsonPage page = new JsonPage(query.offset(), query.limit());
        table.writeTo(page);
        return json(page.body(notes()));
    }

    /** As for a table, but it is worked out before the answer starts, so that it can still refuse and add notes. */
    Response answerWhenDone(Table table, PageQuery query) {
        if (!prefersCsv()) {
            return answer(table, query);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        table.writeTo(formats.write(OutputFormat.CSV, bytes, query.exactKeys(), this));
        return withNotes(bytes.toByteArray());
    }

    /** Without them all rows are part of the header, and would replace a stored table with nothing. */
    private static void requireLineEnds(InputTable table) {
        if (table.header().stream().noneMatch(name -> name.matches("-?\\d.*"))) {
            return;
        }
        AtomicBoolean hasRows = new AtomicBoolean();
        table.lookAhead(() -> {
            hasRows.set(true);
            return false;
        });
        if (!hasRows.get()) {
            throw new BadInputException(
                            "there are values in the header, and no rows under it.",
                            "Keep the file's line ends: curl drops them with -d, but not with --data-binary.")
                    .at(BODY);
        }
    }

    private Response csv(Table table, PageQuery query) {
        boolean exactKeys = query.exactKeys();
        return withNotes((StreamingOutput)
                bytes -> table.writeTo(formats.write(OutputFormat.CSV, bytes, exactKeys, unheard -> {})));
    }

    private Response withNotes(Object csv) {
        Response.ResponseBuilder response = Response.ok(csv, Api.CSV + "; charset=utf-8");
        notes.stream()
                .limit(MOST_NOTE_HEADERS)
                .forEach(note -> response.header("Almanac-Note", note.replaceAll("[^ -~]", "?")));
        return response.build();
    }

    private static Response json(JsonPage.Body page) {
        return Response.ok(page, MediaType.APPLICATION_JSON).build();
    }

    private boolean prefersCsv() {
        return headers.getAcceptableMediaTypes().stream()
                .filter(type -> type.isCompatible(MediaType.APPLICATION_JSON_TYPE)
                        || type.isCompatible(MediaType.valueOf(Api.CSV)))
                .findFirst()
                .filter(type -> !type.isCompatible(MediaType.APPLICATION_JSON_TYPE))
                .isPresent();
    }
}
