package dev.almanac.adapters.rest.pages;

import static dev.almanac.adapters.rest.Roles.ADMIN;
import static dev.almanac.adapters.rest.Roles.PLANNER;
import static dev.almanac.adapters.rest.Roles.VIEWER;

import dev.almanac.application.dataset.Refusal;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Every address of the pages, with the role that it needs. A role is that of the API's route for the same use case. */
@Singleton
class Site {
    private static final String DATASET = "/datasets/:dataset";

    void install(
            @Observes Router router,
            Gate gate,
            SignInPage signIn,
            HomePage home,
            OverviewPage overview,
            SeriesListPage list,
            SeriesPage series,
            OrdersPage orders,
            ImportPage imports,
            RunsPage runs,
            SettingsPage settings) {
        Gate.Routes get = gate.routes(router, HttpMethod.GET);
        get.add("/sign-in", Gate.ANYONE, signIn::show);
        get.add("/", VIEWER, home::show);
        get.add(DATASET, VIEWER, overview::show);
        get.add(DATASET + "/series", VIEWER, list::show);
        get.add(DATASET + "/forecast", VIEWER, series::show);
        get.add(DATASET + "/comparison", PLANNER, series::compare);
        get.add(DATASET + "/orders", VIEWER, orders::show);
        get.add(DATASET + "/orders/download", VIEWER, orders::download);
        get.add(DATASET + "/import", PLANNER, imports::show);
        get.add(DATASET + "/runs", VIEWER, runs::show);
        get.add(DATASET + "/runs/progress", VIEWER, runs::progress);
        get.add(DATASET + "/settings", VIEWER, settings::show);
        get.add("/datasets/*", VIEWER, visit -> {
            throw Refusal.notFound(
                    "There is no page at this address.", "Check it, or start from the list of data sets.");
        });

        Gate.Routes post = gate.routes(router, HttpMethod.POST);
        post.add("/sign-in", Gate.ANYONE, signIn::signIn);
        post.add("/sign-out", Gate.ANYONE, signIn::signOut);
        post.add("/datasets", ADMIN, home::create);
        post.add(DATASET + "/overrides", PLANNER, series::override);
        post.add(DATASET + "/overrides/withdraw", PLANNER, series::withdraw);
        post.add(DATASET + "/orders", PLANNER, orders::decide);
        post.addUpload(DATASET + "/import/preview", PLANNER, imports::preview);
        post.addUpload(DATASET + "/import", PLANNER, imports::store);
        post.add(DATASET + "/runs", PLANNER, runs::start);
        post.add(DATASET + "/runs/cancel", PLANNER, runs::cancel);
        post.add(DATASET + "/settings", ADMIN, settings::save);
    }
}
