package dev.almanac.adapters.rest.pages;

import dev.almanac.domain.replenishment.Amounts;
import dev.almanac.domain.series.SeriesKey;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.TemplateLocator.TemplateLocation;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.Variant;
import jakarta.inject.Singleton;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Renders the templates. Every value is escaped, and one that is missing is an error, not a blank. */
@Singleton
class Templates {
    /** A template writes {@code {value.asMoney}}. Null shows as a dash. */
    private static final Map<String, Function<Object, String>> FORMATS = Map.ofEntries(
            ofNumbers("asAmount", Figures::amount),
            ofNumbers("asTenths", Figures::tenths),
            ofNumbers("asMoney", Figures::money),
            ofNumbers("asPercent", Figures::percent),
            ofNumbers("asBias", Figures::bias),
            Map.entry("asExact", value -> Figures.exact(new BigDecimal(value.toString()))),
            Map.entry("asField", value -> Amounts.plain((BigDecimal) value)),
            Map.entry("asDay", value -> Figures.day((LocalDate) value)),
            Map.entry("asName", value -> Figures.name((SeriesKey) value)),
            Map.entry("asWords", value -> Figures.words(value.toString())),
            Map.entry("asAnswer", value -> ImportForm.wordsFor(value.toString())));

    private final Engine engine;

    Templates() {
        EngineBuilder builder = Engine.builder()
                .addDefaults()
                .addValueResolver(new ReflectionValueResolver())
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .addLocator(name -> Optional.of(new Resource(name)))
                .removeStandaloneLines(true)
                .strictRendering(true);
        FORMATS.forEach((name, format) -> builder.addValueResolver(ValueResolver.builder()
                .applyToName(name)
                .priority(10)
                .resolveSync(context -> context.getBase() == null ? Figures.NONE : format.apply(context.getBase()))
                .build()));
        engine = builder.build();
    }

    String render(String template, Map<String, @Nullable Object> values) {
        return engine.getTemplate(template).render(values);
    }

    private static Map.Entry<String, Function<Object, String>> ofNumbers(String name, DoubleFunction<String> format) {
        return Map.entry(name, value -> format.apply(((Number) value).doubleValue()));
    }

    private record Resource(String name) implements TemplateLocation {
        @Override
        public Reader read() {
            return new InputStreamReader(
                    Objects.requireNonNull(Templates.class.getResourceAsStream("/pages/" + name + ".html"), name),
                    StandardCharsets.UTF_8);
        }

        @Override
        public Optional<Variant> getVariant() {
            return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
        }
    }
}
