package dev.almanac.adapters.rest.pages;

import dev.almanac.adapters.rest.Roles;
import dev.almanac.domain.series.SeriesKey;

/** What every template may ask about the visit. */
record Frame(Visit visit) {
    /** Browsers keep styles and scripts for a day, so each start of the server names them anew. */
    private static final String EDITION = Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);

    public String edition() {
        return EDITION;
    }

    public Visit.User user() {
        return visit.user();
    }

    public boolean mayPlan() {
        return user().may(Roles.PLANNER);
    }

    public boolean mayAdminister() {
        return user().may(Roles.ADMIN);
    }

    public String dataset() {
        return visit.dataset();
    }

    public Link here() {
        return visit.here();
    }

    public Link page(String name) {
        return visit.page(name);
    }

    public Link series(SeriesKey key) {
        return page("forecast").about(key);
    }

    /** What the request has in a field. */
    public String given(String name) {
        return visit.exact(name);
    }

    public boolean asks(String name) {
        return visit.has(name);
    }
}
