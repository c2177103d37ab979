package dev.almanac.adapters.rest.pages;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A template with the values that it shows. */
final class View implements Answer {
    private final String template;
    private final Map<String, @Nullable Object> values = new HashMap<>();
    private int status = 200;

    View(String template, String title) {
        this.template = template;
        values.put("title", title);
    }

    View with(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }

    View withStatus(int code) {
        status = code;
        return this;
    }

    @Override
    public void sendTo(Visit visit, Templates templates) {
        String html = templates.render(template, with("frame", new Frame(visit)).values);
        visit.request()
                .response()
                .setStatusCode(status)
                .putHeader("Content-Type", "text/html; charset=utf-8")
                .end(html);
    }
}
