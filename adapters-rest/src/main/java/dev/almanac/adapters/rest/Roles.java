package dev.almanac.adapters.rest;

import java.util.List;

/** Who may do what. Each role may also do what those before it may. */
public final class Roles {
    /** Reads everything. */
    public static final String VIEWER = "viewer";

    /** Sends inputs, starts runs and decides. */
    public static final String PLANNER = "planner";

    /** Creates, sets up and deletes data sets. */
    public static final String ADMIN = "admin";

    public static final List<String> RISING = List.of(VIEWER, PLANNER, ADMIN);

    private Roles() {}
}
