package dev.almanac.bootstrap;

import static dev.almanac.bootstrap.ArchitectureRule.APPLICATION_USES_ONLY_THE_JDK_AND_THE_DOMAIN;
import static dev.almanac.bootstrap.ArchitectureRule.DOMAIN_HAS_NO_IO;
import static dev.almanac.bootstrap.ArchitectureRule.DOMAIN_READS_NO_CLOCK_ENVIRONMENT_OR_UNSEEDED_CHANCE;
import static dev.almanac.bootstrap.ArchitectureRule.DOMAIN_USES_ONLY_THE_JDK_AND_COMMONS_MATH;
import static dev.almanac.bootstrap.ArchitectureRule.EVERY_CLASS_IS_IN_A_MODULE;
import static dev.almanac.bootstrap.ArchitectureRule.EVERY_PACKAGE_IS_NULL_MARKED;
import static dev.almanac.bootstrap.ArchitectureRule.NOTHING_KNOWS_BOOTSTRAP;
import static dev.almanac.bootstrap.ArchitectureRule.NO_ADAPTER_KNOWS_ANOTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.almanac.adapters.files.FileFormats;
import dev.almanac.application.forecasting.HolidaySource;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses ALMANAC = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.almanac");

    @ParameterizedTest
    @EnumSource
    void almanacKeeps(ArchitectureRule rule) {
        rule.rule.check(ALMANAC);
    }

    /** Each rule is tried on a class that breaks it, since a rule with a misspelt package would pass in silence. */
    @ParameterizedTest
    @MethodSource("violations")
    void catches(Violation violation, @TempDir Path folder) throws IOException {
        JavaClasses classes = new ClassFileImporter().importPath(violation.compileInto(folder));

        assertThat(violation.rule().rule.evaluate(classes).getFailureReport().getDetails())
                .anyMatch(detail -> detail.contains("Offender"));
    }

    @Test
    void everyRuleIsTried() {
        assertThat(violations().map(Violation::rule).distinct()).containsExactlyInAnyOrder(ArchitectureRule.values());
    }

    static Stream<Violation> violations() {
        return Stream.of(
                        breaking(EVERY_CLASS_IS_IN_A_MODULE, "util", "1"),
                        breaking(EVERY_PACKAGE_IS_NULL_MARKED, "domain.unmarked", "1"),
                        breaking(
                                DOMAIN_USES_ONLY_THE_JDK_AND_COMMONS_MATH,
                                "domain.series",
                                Inject.class.getName() + ".class",
                                HolidaySource.class.getName() + ".class"),
                        breaking(
                                DOMAIN_HAS_NO_IO,
                                "domain.series",
                                "java.nio.file.Path.of(\"sales.csv\")",
                                "new java.io.File(\"sales.csv\")"),
                        breaking(
                                DOMAIN_READS_NO_CLOCK_ENVIRONMENT_OR_UNSEEDED_CHANCE,
                                "domain.series",
                                "java.time.LocalDate.now()",
                                "(java.util.function.LongSupplier) System::nanoTime",
                                "System.getProperty(\"alpha\")",
                                "System.out",
                                "Integer.getInteger(\"passes\")",
                                "new java.util.Random()"),
                        breaking(
                                APPLICATION_USES_ONLY_THE_JDK_AND_THE_DOMAIN,
                                "application.planning",
                                Inject.class.getName() + ".class",
                                FileFormats.class.getName() + ".class"),
                        breaking(
                                NO_ADAPTER_KNOWS_ANOTHER,
                                "adapters.persistence",
                                FileFormats.class.getName() + ".class"),
                        breaking(NOTHING_KNOWS_BOOTSTRAP, "adapters.persistence", Main.class.getName() + ".class"))
                .flatMap(Function.identity());
    }

    private static Stream<Violation> breaking(ArchitectureRule rule, String inPackage, String... expressions) {
        return Stream.of(expressions).map(expression -> new Violation(rule, inPackage, expression));
    }

    record Violation(ArchitectureRule rule, String inPackage, String expression) {
        Path compileInto(Path folder) throws IOException {
            Path source = Files.writeString(
                    folder.resolve("Offender.java"),
                    "package dev.almanac.%s; class Offender { Object value = %s; }".formatted(inPackage, expression));
            // The compiler would take a second to open all the jars of the tests' own class path.
            String classPath = Stream.of(Inject.class, HolidaySource.class, FileFormats.class, Main.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .map(location -> Path.of(URI.create(location.toString())).toString())
                    .collect(Collectors.joining(File.pathSeparator));
            String[] arguments = {"-proc:none", "-cp", classPath, "-d", folder.toString(), source.toString()};
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                    .isZero();
            return folder;
        }
    }
}
