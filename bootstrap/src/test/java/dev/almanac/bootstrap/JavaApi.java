package dev.almanac.bootstrap;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.almanac.application.library.Almanac;
import dev.almanac.application.store.Store;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.safety.SafetyRule;
import dev.almanac.domain.series.SeriesKey;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Public types as lines of text: each type, each of its supertypes, and each member that others can use. */
record JavaApi(List<String> lines) {
    private static final String OF_TYPE = ": ";
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");
    private static final Pattern TYPE = Pattern.compile("[a-z]+(\\.[a-z0-9]+)+\\.[A-Z][\\w$]*");

    /** What docs/compatibility.md declares. */
    static JavaApi declared() {
        Set<String> packages = Set.of(Almanac.class.getPackageName(), Store.class.getPackageName());
        Stream<Class<?>> inPackages = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(packages).stream()
                        .filter(type -> packages.contains(type.getPackageName()))
                        .map(JavaClass::reflect);
        return of(Stream.concat(inPackages, Stream.of(SeriesKey.class, BadInputException.class, SafetyRule.class)));
    }

    static JavaApi of(Stream<Class<?>> types) {
        return new JavaApi(types.filter(type -> isOpen(type.getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .flatMap(type -> partsOf(type)
                        .sorted()
                        .map(part -> type.getName()
                                + OF_TYPE
                                + part.replace(type.getName() + ".", "").replaceAll("java(\\.[a-z]+)+\\.", "")))
                .toList());
    }

    /** The lines that name a type which is neither Java's own nor among these. */
    List<String> leaks() {
        Set<String> types = types();
        return lines.stream()
                .filter(line -> TYPE.matcher(line).results().anyMatch(named -> !types.contains(named.group())))
                .toList();
    }

    /** What is gone or changed, and what an earlier implementation of an interface would lack. */
    List<String> breaksOf(JavaApi earlier) {
        Set<String> earlierTypes = earlier.types();
        return Stream.concat(
                        earlier.lines.stream()
                                .filter(line -> !lines.contains(line))
                                .map(line -> "gone: " + line),
                        lines.stream()
                                .filter(line -> !earlier.lines.contains(line)
                                        && earlierTypes.contains(typeOf(line))
                                        && line.contains(" abstract "))
                                .map(line -> "newly required: " + line))
                .toList();
    }

    private Set<String> types() {
        return lines.stream().map(JavaApi::typeOf).collect(Collectors.toSet());
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(OF_TYPE));
    }

    private static Stream<String> partsOf(Class<?> type) {
        Stream<Type> supertypes =
                Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
        return Stream.of(
                        Stream.of(Modifier.toString(type.getModifiers()) + " type" + listed(type.getTypeParameters())),
                        supertypes.filter(above -> above != Object.class).map(above -> "is a " + above.getTypeName()),
                        open(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        open(type.getDeclaredFields()).map(JavaApi::withValue),
                        open(type.getDeclaredMethods())
                                .filter(method -> !OF_EVERY_OBJECT.contains(method.getName()))
                                .map(Method::toGenericString))
                .flatMap(Function.identity());
    }

    /** The compiler copies a constant into the programs that use it. */
    private static String withValue(Field field) {
        try {
            return field.toGenericString() + (field.getType().isPrimitive() ? " = " + field.get(null) : "");
        } catch (IllegalAccessException hidden) {
            throw new IllegalStateException(hidden);
        }
    }

    private static String listed(Type[] parameters) {
        return parameters.length == 0 ? "" : Arrays.toString(parameters);
    }

    private static <T extends Member> Stream<T> open(T[] members) {
        return Stream.of(members).filter(member -> isOpen(member.getModifiers()) && !member.isSynthetic());
    }

    private static boolean isOpen(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
