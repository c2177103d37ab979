package dev.almanac.adapters.rest;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response.Status;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a wrong method from a wrong path, which Quarkus cannot where several resources share the start of a path. */
@Singleton
class Routes {
    private static final String ROOT =
            Api.class.getAnnotation(ApplicationPath.class).value();

    private final List<Route> routes;

    private record Route(Pattern path, String method) {}

    Routes(BeanManager beans) {
        routes = beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .map(Bean::getBeanClass)
                .filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(resource -> Stream.of(resource.getMethods()))
                .flatMap(Routes::routesOf)
                .toList();
    }

    /** Why no route took the request. Where another method would do, the response gets the header Allow. */
    Problem problemOf(RoutingContext request) {
        List<String> allowed = routes.stream()
                .filter(route -> route.path().matcher(request.normalizedPath()).matches())
                .map(Route::method)
                .sorted()
                .toList();
        if (allowed.isEmpty() || allowed.contains(request.request().method().name())) {
            return Problem.of(Status.NOT_FOUND, "No route has this path. " + Problem.SEE_ROUTES);
        }
        request.response().putHeader("Allow", String.join(", ", allowed));
        return Problem.of(
                Status.METHOD_NOT_ALLOWED,
                "This path does not take " + request.request().method() + ". Use " + String.join(" or ", allowed)
                        + ".");
    }

    private static Stream<Route> routesOf(Method handler) {
        String path = (ROOT + pathOf(handler.getDeclaringClass()) + pathOf(handler))
                .replaceAll("\\{\\w+}", "[^/]+")
                .replaceAll("\\{\\w+: *([^}]+)}", "($1)");
        return Stream.of(handler.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(method -> new Route(Pattern.compile(path + "/?"), method.value()));
    }

    private static String pathOf(AnnotatedElement part) {
        return part.isAnnotationPresent(Path.class)
                ? part.getAnnotation(Path.class).value()
                : "";
    }
}
