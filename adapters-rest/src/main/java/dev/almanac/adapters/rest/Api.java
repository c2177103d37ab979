package dev.almanac.adapters.rest;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;

/** The root of the routes, and the parts of their description that many share. */
@ApplicationPath("/api/v1")
@OpenAPIDefinition(
        info = @Info(title = "Almanac", version = "1", description = "Demand forecasts and replenishment orders."),
        security = @SecurityRequirement(name = "bearer"),
        components =
                @Components(
                        securitySchemes =
                                @SecurityScheme(
                                        securitySchemeName = "bearer",
                                        type = SecuritySchemeType.HTTP,
                                        scheme = "bearer",
                                        description =
                                                "An API key or an OIDC access token. A server without credentials needs neither."),
                        responses = {
                            @APIResponse(
                                    name = Api.LIST,
                                    description =
                                            "A page of rows as JSON, or all of them as CSV. Key columns come first.",
                                    content = {
                                        @Content(
                                                mediaType = MediaType.APPLICATION_JSON,
                                                schema = @Schema(implementation = JsonPage.Body.class)),
                                        @Content(mediaType = Api.CSV, schema = @Schema(type = SchemaType.STRING))
                                    }),
                            @APIResponse(
                                    name = Api.PROBLEM,
                                    description = "What is wrong and where, and what to do about it",
                                    content =
                                            @Content(
                                                    mediaType = Problem.MEDIA_TYPE,
                                                    schema = @Schema(implementation = Problem.class),
                                                    example =
                                                            "{\"type\": \"about:blank\", \"title\": \"Bad Request\", \"status\": 400, \"detail\": \"Field period is missing. Give day, week, month or quarter.\"}"))
                        }))
public class Api extends Application {
    static final String CSV = "text/csv";
    static final String BYTES = MediaType.APPLICATION_OCTET_STREAM;
    static final String LIST = "List";
    static final String PROBLEM = "Problem";
    static final String DATASET = "/datasets/{name}";
}
