package dev.almanac.adapters.rest.pages;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;

/** What a visit gets back. */
@FunctionalInterface
interface Answer {
    void sendTo(Visit visit, Templates templates);

    static Answer goTo(Link link) {
        return (visit, templates) -> {
            HttpServerResponse response = visit.request().response();
            if (visit.isFromScript()) {
                response.setStatusCode(204)
                        .putHeader("HX-Redirect", link.toString())
                        .end();
            } else {
                response.setStatusCode(303)
                        .putHeader("Location", link.toString())
                        .end();
            }
        };
    }

    /** The open page shows the notice, and loads itself anew without losing its place. */
    static Answer changed(String notice) {
        return (visit, templates) -> visit.request()
                .response()
                .setStatusCode(204)
                .putHeader(
                        "HX-Trigger",
                        JsonObject.of("changed", Link.encoded(notice)).encode())
                .end();
    }

    /** The name must need no quoting. */
    static Answer download(String fileName, String mediaType, byte[] bytes) {
        return (visit, templates) -> visit.request()
                .response()
                .putHeader("Content-Type", mediaType)
                .putHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"")
                .end(Buffer.buffer(bytes));
    }
}
