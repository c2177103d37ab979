package dev.almanac.adapters.rest.pages;

import dev.almanac.adapters.rest.Roles;
import dev.almanac.domain.input.BadInputException;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

@Singleton
class SignInPage {
    /** Only a path of this server, so that a link to the sign-in cannot lead on to another site. */
    private static final Pattern OWN_PAGE = Pattern.compile("/datasets/[!-~]*");

    private final Sessions sessions;

    SignInPage(Sessions sessions) {
        this.sessions = sessions;
    }

    /** It leads back to the page that was asked for, or that the form was on. */
    static Link linkFor(Visit visit) {
        String wanted = visit.isFromScript()
                ? visit.header("HX-Current-URL").replaceFirst("^https?://[^/]*", "")
                : visit.here().toString();
        return OWN_PAGE.matcher(wanted).matches() ? Link.to("/sign-in").with("next", wanted) : Link.to("/sign-in");
    }

    Answer show(Visit visit) {
        return visit.user().may(Roles.VIEWER) ? onward(visit) : new View("sign-in", "Sign in");
    }

    Answer signIn(Visit visit) {
        if (!sessions.signIn(visit.request(), visit.text("secret"))) {
            throw new BadInputException(
                    "That key or token is not valid here.", "Check it, or ask whoever runs this server for one.");
        }
        return onward(visit);
    }

    Answer signOut(Visit visit) {
        sessions.signOut(visit.request());
        return Answer.goTo(Link.to("/sign-in"));
    }

    private static Answer onward(Visit visit) {
        String next = visit.text("next");
        return Answer.goTo(Link.to(OWN_PAGE.matcher(next).matches() ? next : "/"));
    }
}
