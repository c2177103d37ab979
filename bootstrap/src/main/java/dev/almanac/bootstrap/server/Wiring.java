package dev.almanac.bootstrap.server;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.adapters.files.archive.JsonArchive;
import dev.almanac.adapters.files.holidays.JollydayHolidays;
import dev.almanac.adapters.persistence.database.Database;
import dev.almanac.adapters.persistence.queue.SchedulerCron;
import dev.almanac.adapters.persistence.queue.SchedulerQueue;
import dev.almanac.adapters.persistence.store.DatabaseStore;
import dev.almanac.adapters.rest.RequestLimits;
import dev.almanac.application.archive.Archives;
import dev.almanac.application.browsing.Digests;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.history.DemandPulls;
import dev.almanac.application.history.DemandUploads;
import dev.almanac.application.inputs.InputUploads;
import dev.almanac.application.runs.RunQueue;
import dev.almanac.application.runs.RunRequests;
import dev.almanac.application.runs.Runner;
import dev.almanac.application.store.Store;
import dev.almanac.application.table.TableFormats;
import dev.almanac.bootstrap.security.Access;
import dev.almanac.domain.forecaster.MethodCatalog;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Clock;
import javax.sql.DataSource;

/** Chooses the adapter behind each port, and makes the use cases that routes share. */
@Singleton
class Wiring {
    @Produces
    @Singleton
    MethodCatalog methods() {
        return MethodCatalog.STANDARD;
    }

    @Produces
    @Singleton
    HolidaySource holidays() {
        return new JollydayHolidays();
    }

    @Produces
    @Singleton
    TableFormats formats() {
        return new FileFormats();
    }

    @Produces
    @Singleton
    Workers workers() {
        return Workers.onAllCores();
    }

    @Produces
    @Singleton
    Access access() {
        return Launch.current().access;
    }

    @Produces
    @Singleton
    RequestLimits requestLimits() {
        return Launch.current().requestLimits;
    }

    @Produces
    @Singleton
    Store store(DatabaseStore database) {
        return Launch.current().storage.ownStore().orElse(database);
    }

    @Produces
    @Singleton
    Catalog catalog(Store store, MethodCatalog methods, HolidaySource holidays) {
        return new Catalog(store, methods, holidays, new SchedulerCron(), Clock.systemUTC());
    }

    @Produces
    @Singleton
    DemandUploads demandUploads(Catalog catalog, InputUploads tables) {
        return new DemandUploads(catalog, tables, Launch.current().mostSeries);
    }

    @Produces
    @Singleton
    InputUploads inputUploads(Catalog catalog) {
        return new InputUploads(catalog, Launch.current().mostSeries);
    }

    @Produces
    @Singleton
    Digests digests(Catalog catalog) {
        return new Digests(catalog);
    }

    @Produces
    @Singleton
    Runner runner(Catalog catalog, DemandUploads uploads, Workers workers, RunMetrics metrics) {
        return new Runner(catalog, new DemandPulls(uploads, Launch.current().sources), workers, metrics::ended);
    }

    @Produces
    @Singleton
    SchedulerQueue queue(@Named(Database.QUEUE_POOL) DataSource database, Runner runner, RunMetrics metrics) {
        return new SchedulerQueue(database, runner, metrics::performed);
    }

    @Produces
    @Singleton
    RunRequests runRequests(Catalog catalog, RunQueue queue) {
        return new RunRequests(catalog, queue, Launch.current().mostWaitingRuns);
    }

    @Produces
    @Singleton
    Archives archives(Store store) {
        return new Archives(store, new JsonArchive());
    }
}
