package dev.almanac.bootstrap.server;

import dev.almanac.adapters.files.csv.Csv;
import dev.almanac.adapters.files.holidays.JollydayHolidays;
import dev.almanac.application.forecasting.HolidaySource;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.table.CsvFormat;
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
    CsvFormat csv() {
        return new Csv();
    }

    @Produces
    @Singleton
    Workers workers() {
        return Workers.onAllCores();
    }
}
