package dev.almanac.adapters.rest.pages;

import dev.almanac.adapters.rest.RequestLimits;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.Function;

/** What every request for a page goes through: where it comes from, who sent it, and how its failure is told. */
@Singleton
class Gate {
    static final String ANYONE = "";

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final long FORM_BYTES = 1 << 20;
    private static final String VISIT = Visit.class.getName();
    private static final String FAILED = Failure.class.getName();

    private final Sessions sessions;
    private final Templates templates;
    private final RequestLimits limits;

    /** The routes of one method. */
    final class Routes {
        private final Router router;
        private final HttpMethod method;

        private Routes(Router router, HttpMethod method) {
            this.router = router;
            this.method = method;
        }

        void add(String path, String role, Function<Visit, Answer> page) {
            add(path, role, BodyHandler.create(false).setBodyLimit(FORM_BYTES), page);
        }

        /** The file lies in the temporary folder until the request has been answered. */
        void addUpload(String path, String role, Function<Visit, Answer> page) {
            add(
                    path,
                    role,
                    BodyHandler.create(System.getProperty("java.io.tmpdir"))
                            .setDeleteUploadedFilesOnEnd(true)
                            .setBodyLimit(limits.bodyBytes()),
                    page);
        }

        /** No body is read before its sender is known. */
        private void add(String path, String role, BodyHandler body, Function<Visit, Answer> page) {
            router.route(method, path).blockingHandler(request -> admit(request, role), false);
            router.route(method, path)
                    .handler(body)
                    .blockingHandler(request -> send(page.apply(visitOf(request)), request), false)
                    .failureHandler(Gate.this::answerFailure);
        }
    }

    Gate(Sessions sessions, Templates templates, RequestLimits limits) {
        this.sessions = sessions;
        this.templates = templates;
        this.limits = limits;
    }

    Routes routes(Router router, HttpMethod method) {
        return new Routes(router, method);
    }

    private void admit(RoutingContext request, String role) {
        request.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cache-Control", "no-store");
        Visit visit = new Visit(request, sessions.userOf(request).orElse(Visit.User.NOBODY));
        request.put(VISIT, visit);
        if (!request.request().method().equals(HttpMethod.GET) && !isFromOwnPage(visit)) {
            send(Failure.CROSS_SITE.viewFor(visit), request);
        } else if (role.equals(ANYONE) || visit.user().may(role)) {
            request.next();
        } else if (visit.user().equals(Visit.User.NOBODY)) {
            send(Answer.goTo(SignInPage.linkFor(visit)), request);
        } else {
            send(Failure.needing(role).viewFor(visit), request);
        }
    }

    /** Only the first counts: a file that is too large is cut off, and its upload then fails the request again. */
    private void answerFailure(RoutingContext request) {
        if (request.data().putIfAbsent(FAILED, true) != null) {
            return;
        }
        int status = request.statusCode();
        Throwable cause = request.failure();
        request.vertx()
                .executeBlocking(() -> Failure.of(status, cause, limits).viewFor(visitOf(request)), false)
                .onSuccess(view -> send(view, request))
                .onFailure(again -> request.response().reset());
    }

    /** A page from elsewhere cannot add a header without a preflight, which is never granted. */
    private static boolean isFromOwnPage(Visit visit) {
        return visit.isFromScript() && Set.of("", "same-origin").contains(visit.header("Sec-Fetch-Site"));
    }

    private void send(Answer answer, RoutingContext request) {
        answer.sendTo(visitOf(request), templates);
        // What is left of a refused body must be read, or the browser would not get to see the answer.
        if (!request.request().isEnded()) {
            request.request().resume();
        }
    }

    private static Visit visitOf(RoutingContext request) {
        return request.get(VISIT, new Visit(request, Visit.User.NOBODY));
    }
}
