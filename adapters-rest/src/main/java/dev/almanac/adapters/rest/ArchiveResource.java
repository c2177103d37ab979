package dev.almanac.adapters.rest;

import dev.almanac.application.archive.Archives;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.StreamingOutput;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/archive")
@Tag(name = "Data sets")
public class ArchiveResource {
    private final Archives archives;

    ArchiveResource(Archives archives) {
        this.archives = archives;
    }

    /** It goes through a file, so that changes do not wait for a slow client. */
    @GET
    @Heavy
    @RolesAllowed(Roles.ADMIN)
    @Produces(Api.BYTES)
    @Operation(
            operationId = "export",
            summary = "Back everything up while the server runs; almanac import reads the file")
    @APIResponse(
            responseCode = "200",
            description = "The archive",
            content = @Content(mediaType = Api.BYTES, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @APIResponse(responseCode = "default", ref = Api.PROBLEM)
    public StreamingOutput export() {
        return bytes -> {
            try (FileChannel file = FileChannel.open(
                    Files.createTempFile("almanac", ".archive"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE)) {
                archives.export(Channels.newOutputStream(file));
                Channels.newInputStream(file.position(0)).transferTo(bytes);
            }
        };
    }
}
