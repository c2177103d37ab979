package dev.almanac.bootstrap;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;

/** The rules that docs/architecture.md states. Any package under {@code adapters} counts as an adapter. */
enum ArchitectureRule {
    EVERY_CLASS_IS_IN_A_MODULE(classes()
            .should()
            .resideInAnyPackage(Packages.DOMAIN, Packages.APPLICATION, Packages.ADAPTERS, Packages.BOOTSTRAP)),

    EVERY_PACKAGE_IS_NULL_MARKED(classes()
            .should(be(describe("in a package whose package-info is @NullMarked", (JavaClass type) -> type.getPackage()
                    .isAnnotatedWith(NullMarked.class))))),

    DOMAIN_USES_ONLY_THE_JDK_AND_COMMONS_MATH(classes()
            .that()
            .resideInAPackage(Packages.DOMAIN)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(Packages.DOMAIN, "java..", "org.apache.commons.math3..", "org.jspecify..")),

    DOMAIN_HAS_NO_IO(noClasses()
            .that()
            .resideInAPackage(Packages.DOMAIN)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "java.io..",
                    "java.net..",
                    "java.nio.channels..",
                    "java.nio.file..",
                    "java.sql..",
                    "java.util.logging..",
                    "java.util.prefs..")),

    DOMAIN_READS_NO_CLOCK_ENVIRONMENT_OR_UNSEEDED_CHANCE(noClasses()
            .that()
            .resideInAPackage(Packages.DOMAIN)
            .should()
            .accessTargetWhere(describe("the result does not follow from the arguments", Impurity::isIn))),

    APPLICATION_USES_ONLY_THE_JDK_AND_THE_DOMAIN(classes()
            .that()
            .resideInAPackage(Packages.APPLICATION)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(Packages.APPLICATION, Packages.DOMAIN, "java..", "org.jspecify..")),

    NO_ADAPTER_KNOWS_ANOTHER(
            slices().matching("dev.almanac.adapters.(*)..").should().notDependOnEachOther()),

    NOTHING_KNOWS_BOOTSTRAP(noClasses()
            .that()
            .resideOutsideOfPackage(Packages.BOOTSTRAP)
            .should()
            .dependOnClassesThat()
            .resideInAPackage(Packages.BOOTSTRAP));

    final ArchRule rule;

    ArchitectureRule(ArchRule rule) {
        this.rule = rule;
    }

    private static final class Packages {
        static final String DOMAIN = "dev.almanac.domain..";
        static final String APPLICATION = "dev.almanac.application..";
        static final String ADAPTERS = "dev.almanac.adapters.*..";
        static final String BOOTSTRAP = "dev.almanac.bootstrap..";
    }

    private static final class Impurity {
        private static final Pattern MEMBERS = Pattern.compile(String.join(
                "|",
                "java\\.lang\\.System\\.(?!arraycopy).*",
                "java\\.lang\\.(Runtime|ProcessBuilder|Thread)\\..*",
                "java\\.lang\\.(Boolean\\.getBoolean|Integer\\.getInteger|Long\\.getLong|Math\\.random)\\(.*",
                "java\\.time\\.(Clock|InstantSource)\\..*",
                "java\\.time\\..*\\.(now|systemDefault)\\(.*",
                "java\\.util\\.(Date|Calendar|ServiceLoader|concurrent\\.ThreadLocalRandom)\\..*",
                "java\\.util\\.(Locale\\.getDefault|TimeZone\\.getDefault|UUID\\.randomUUID)\\(.*",
                "java\\.util\\.(Splittable)?Random\\.<init>\\(\\)"));

        static boolean isIn(JavaAccess<?> access) {
            return MEMBERS.matcher(access.getTarget().getFullName()).matches();
        }
    }
}
