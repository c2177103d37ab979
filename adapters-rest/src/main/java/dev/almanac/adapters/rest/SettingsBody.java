package dev.almanac.adapters.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.almanac.application.dataset.DatasetSettings;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A data set's settings as JSON. All but the period may be left out. */
@Schema(name = "Settings")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SettingsBody(
        @Schema(
                required = true,
                enumeration = {"day", "week", "month", "quarter"},
                description = "What is forecast")
        @Nullable
        String period,

        @Schema(
                enumeration = {"day", "week", "month", "quarter"},
                description = "What a row of demand stands for; by default read from the first upload")
        @Nullable
        String grain,

        @Schema(description = "The first day of the weeks that days are summed into; by default mon") @Nullable
        String weekStart,

        @Schema(description = "Whether a weekly date names its week's last day") @Nullable
        Boolean weekEnding,

        @Schema(description = "The weekdays with demand, such as mon-fri") @Nullable
        String workdays,

        @Schema(description = "The columns that name a series, with commas between them") @Nullable
        String keys,

        @Nullable String dateColumn,
        @Nullable String quantityColumn,

        @Schema(description = "The key column whose values send their demand separately; by default location") @Nullable
        String locationColumn,

        @Schema(description = "The country or region whose holidays apply, such as DE or AU-NSW") @Nullable
        String calendar,

        @Schema(description = "Periods to forecast, at most 1100") @Nullable
        Integer horizon,

        @Schema(description = "By default auto") @Nullable String method,

        @Schema(description = "The settings of the method and of the safety rules") @Nullable
        Map<String, String> set,

        @Schema(description = "Probabilities, with commas between them") @Nullable
        String quantiles,

        @Schema(description = "Whether the safety rules set a floor under each level; by default they do") @Nullable
        Boolean safetyRules,

        @Schema(description = "By column, the value for rows of stock that have none") @Nullable
        Map<String, String> stock,

        @Schema(description = "How tables are read, by the names of an upload's parameters") @Nullable
        Map<String, String> reading,

        @Schema(description = "When to run, as a cron expression") @Nullable
        String schedule,

        @Schema(description = "Of the schedule and of times in uploads; by default UTC") @Nullable
        String timeZone,

        @Schema(description = "Days of new demand after which every series is fitted anew; by default 28") @Nullable
        Integer refitDays,

        @Schema(description = "How many runs are kept; by default 7") @Nullable
        Integer keepRuns) {
    static SettingsBody of(Map<String, String> settings) {
        ObjectNode tree = JsonBody.JSON.createObjectNode();
        settings.forEach((name, value) -> {
            String[] path = name.split("\\.", 2);
            (path.length == 1 ? tree : tree.withObjectProperty(path[0])).put(path[path.length - 1], value);
        });
        return JsonBody.JSON.convertValue(tree, SettingsBody.class);
    }

    DatasetSettings toSettings() {
        Map<String, String> settings = new HashMap<>();
        JsonBody.JSON
                .convertValue(this, new TypeReference<Map<String, Object>>() {})
                .forEach((name, value) -> {
                    if (value instanceof Map<?, ?> group) {
                        group.forEach((entry, text) -> settings.put(name + "." + entry, Objects.toString(text, "")));
                    } else {
                        settings.put(name, value.toString());
                    }
                });
        settings.values().removeIf(String::isBlank);
        return new DatasetSettings(settings);
    }
}
