package dev.almanac.bootstrap.server;

import dev.almanac.adapters.files.FileFormats;
import dev.almanac.adapters.files.holidays.JollydayHolidays;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.table.TableFormats;
import dev.almanac.domain.forecaster.MethodCatalog;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Chooses the adapter behind each port. */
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
}
